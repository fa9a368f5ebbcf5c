import { FeedConfiguration } from '@aurelia-a11y/feed';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'feed', title: 'Data/Feed' } satisfies Meta;

const story = storiesWith(FeedConfiguration);

const card = 'padding: 1rem; border: 1px solid var(--a11y-color-border); border-radius: 0.5rem';
const changes = ['Faster search', 'Dark mode', 'Shared folders', 'Offline drafts'];

class Releases {
  posts: { title: string; text: string }[] = [];
  private hasFailed = false;

  constructor() {
    this.add(2);
  }

  loadMore = async (): Promise<boolean> => {
    await new Promise(done => setTimeout(done, 400));
    this.add(4);
    return this.posts.length < 30;
  };

  failOnce = async (): Promise<boolean> => {
    if (this.hasFailed) return this.loadLast();
    this.hasFailed = true;
    throw new Error('Offline');
  };

  loadLast = (): Promise<boolean> => {
    this.add(1);
    return Promise.resolve(false);
  };

  private add(count: number): void {
    for (let added = 0; added < count; added++) {
      const { length } = this.posts;
      this.posts.push({ title: `Release ${40 - length}`, text: `${changes[length % 4]}, and a few small fixes.` });
    }
  }
}

const feed = (load: string, style = ''): string => `
    <div class="stack" style="max-width: 28rem">
      <a11y-feed label="Releases" load.bind="${load}"${style && ` style="${style}"`}>
        <article repeat.for="post of posts" style="${card}">
          <h2 style="margin: 0; font-size: 1rem">\${post.title}</h2>
          <p class="muted" style="margin: 0">\${post.text}</p>
        </article>
      </a11y-feed>
      <div class="row"><button>Subscribe</button></div>
    </div>`;

/** Scroll, or press Page Down on an article. Ctrl+End goes to what follows the feed. */
export const Basic = story({ component: Releases, template: feed('loadMore', 'height: 20rem; overflow: auto') });

/** The first load fails, and the feed waits for the user. */
export const Failure = story({ component: Releases, template: feed('failOnce') });

/** `load` has resolved to false. */
export const Ended = story({ component: Releases, template: feed('loadLast') });
