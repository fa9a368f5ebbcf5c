import { FeedConfiguration } from '@aurelia-a11y/feed';
import { recordAnnouncements } from '@aurelia-a11y/testing';
import { render } from '@tools/test-kit';
import { page } from 'vitest/browser';

export const feed = page.getByRole('feed', { name: 'News' });
export const article = (name: string | number) => page.getByRole('article', { name: `Post ${name}`, exact: true });
export const button = (name: string) => page.getByRole('button', { name, exact: true });
export const topOf = (name: string | number) => article(name).element().getBoundingClientRect().top;

export interface Post {
  name: string | number;
  height?: number;
}

export function addTo(posts: Post[], count: number): void {
  for (let added = 0; added < count; added++) posts.push({ name: posts.length + 1 });
}

/** Long enough for an observer to report, and for a loop to go round. */
export async function frames(): Promise<void> {
  for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
}

interface Options {
  count?: number;
  /** `call` counts from 1. */
  load?: (posts: Post[], call: number) => unknown;
  style?: string;
  content?: string;
  register?: unknown[];
}

/** Articles of 100 px, in a feed that scrolls in 250 px. */
export async function news({
  count = 6,
  load,
  style = 'height:250px;overflow:auto',
  content = '',
  register = [],
}: Options = {}) {
  const posts: Post[] = [];
  const signals: AbortSignal[] = [];
  addTo(posts, count);
  const counted = (signal: AbortSignal) => load!(posts, signals.push(signal));
  const app = await render(
    `<button>Before</button>
    <a11y-feed if.bind="shown" label="News" load.bind="more" style="${style}">
      <article repeat.for="post of posts" css="height: \${post.height || 100}px">
        <h2 style="margin:0">Post \${post.name}</h2>${content}
      </article>
    </a11y-feed>
    <button>After</button>`,
    { posts, shown: true, more: load && counted },
    { register: [FeedConfiguration, ...register] },
  );
  const scroller = app.host.querySelector<HTMLElement>('a11y-feed')!;
  return { ...app, posts, signals, scroller, said: recordAnnouncements(app.container) };
}
