import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { recordAnnouncements } from '@aurelia-a11y/testing';
import { render } from '@tools/test-kit';
import { page } from 'vitest/browser';

export const handle = (name: string) => page.getByRole('button', { name: `Reorder ${name}`, exact: true });
export const row = (name: string) => handle(name).element().closest<HTMLElement>('li, tr')!;
export const named = (names: string | string[]) => [...names].map(name => ({ name, height: 40 }));
export const numbered = (length: number) => named(Array.from({ length }, (_, index) => `${index + 1}`));

/** A point of the row as it stands, a share of the way down it. */
export function within(name: string, share: number) {
  const { left, top, height } = row(name).getBoundingClientRect();
  return { x: left + 12, y: top + height * share };
}

export async function list({ items = named('ABCD'), style = '', around = '', content = '', repeat = '' } = {}) {
  const app = await render(
    `<div id="around" style="${around}">
      <ul a11y-reorder.bind="items" a11y-move.trigger="onMove($event)" style="margin:0;padding:0;list-style:none;${style}">
        <li repeat.for="item of items${repeat}" css="height: \${item.height}px" hide.bind="item.hidden">
          <a11y-reorder-handle disabled.bind="item.locked"></a11y-reorder-handle> \${item.name} ${content}
        </li>
      </ul>
    </div>
    <button>After</button>`,
    {
      items: items as { name: string; height: number; hidden?: boolean; locked?: boolean }[],
      moves: [] as string[],
      clicks: 0,
      onMove({ detail }: CustomEvent) {
        this.moves.push(`${detail.item.name} ${detail.from} ${detail.to}`);
      },
    },
    { register: [ReorderConfiguration] },
  );
  const rows = () => [...app.host.querySelectorAll('li')];
  const nameOf = (element: HTMLElement) => element.textContent.trim().split(/\s/)[0];
  const topOf = (element: HTMLElement) => element.getBoundingClientRect().top;
  return {
    ...app,
    said: recordAnnouncements(app.container),
    around: app.host.querySelector<HTMLElement>('#around')!,
    order: () => app.state.items.map(item => item.name).join(''),
    /** From top to bottom on screen. */
    seen: () =>
      rows()
        .sort((one, other) => topOf(one) - topOf(other))
        .map(nameOf)
        .join(''),
  };
}
