import { IAnnouncer } from '@aurelia-a11y/live-region';
import { TreeConfiguration } from '@aurelia-a11y/tree';
import { deepActiveElement, eventually, render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const item = (id: string, ...children) => ({ id, name: id, children });

export const food = () => [
  item('Fruit', item('Apple'), item('Berries', item('Currant'), item('Sloe')), item('Cherry')),
  item('Grain', item('Oats'), item('Rye')),
  item('Water'),
];

export async function renderTree<State extends object>(attributes = '', state = {} as State, content = '') {
  const events = [];
  const initial = { items: food(), selected: [] as unknown[], expanded: [] as unknown[], ...state };
  const app = await render(
    `<button>Before</button>
    <a11y-tree label="Food" items.bind="items" selected.bind="selected" expanded.bind="expanded" ${attributes}>
      ${content}
    </a11y-tree>
    <button>After</button>`,
    initial,
    { register: [TreeConfiguration] },
  );
  const tree = app.host.querySelector<HTMLElement>('[role=tree]')!;
  for (const type of ['change', 'toggle', 'activate']) {
    tree.addEventListener(`a11y-${type}`, event => events.push([type, (event as CustomEvent).detail]));
  }
  const spoken: string[] = [];
  app.container.get(IAnnouncer).subscribe(({ text }) => spoken.push(text));
  app.host.querySelector('button')!.focus();
  return { ...app, tree, events, spoken };
}

export const row = (name: string) => page.getByRole('treeitem', { name, exact: true });

export const names = (selector = '') =>
  [...document.querySelectorAll(`[role=treeitem]${selector}`)].map(element => element.textContent.trim());

export const expectRows = (selector: string, expected: string[]) =>
  eventually(() => expect(names(selector)).toEqual(expected));

/** The row has focus, and is the tree's only Tab stop. */
export const expectAt = (name: string) =>
  eventually(() => {
    expect(deepActiveElement()?.textContent.trim()).toBe(name);
    expect(names('[tabindex="0"]')).toEqual([name]);
  });
