import { TreeConfiguration } from '@aurelia-a11y/tree';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = (id, children = []) => ({ id, name: `Item ${id}`, disabled: false, children });
const copy = items => items.map(({ id, children }) => item(id, copy(children)));
const all = items => items.flatMap(each => [each, ...all(each.children)]);
const lists = items => [items, ...all(items).map(each => each.children)];
const visible = (items, expanded) =>
  items.flatMap(each => [each, ...(expanded.includes(each.id) ? visible(each.children, expanded) : [])]);
const one = (list, pick) => list[pick(list)];
const modes = ['multiple', 'checkbox', 'single', 'none'];

abuse('a tree whose data changes, with a branch large enough to make it virtual', {
  register: [TreeConfiguration],
  template: `
    <a11y-tree if.bind="onPage" style="max-height: 200px" label="Items" items.bind="items" selection.bind="mode"
      selected.bind="selected" expanded.bind="expanded"></a11y-tree>`,
  state: () => {
    const leaves = Array.from({ length: 220 }, (_, index) => item(index + 100));
    return {
      onPage: true,
      mode: 'multiple',
      count: 1000,
      items: [item(0, [item(''), item('__proto__', [item(1), item(2)])]), item(3, [item(4)]), item(5, leaves)],
      selected: [] as unknown[],
      expanded: [0, 3] as unknown[],
    };
  },
  keys: ['Tab', 'Tab', 'ArrowDown', 'ArrowRight', 'ArrowLeft', 'End', 'Space', 'Shift+ArrowUp', '*', 'Control+a'],
  clicks: '[role=treeitem], .a11y-tree-toggle',
  changes: {
    add: ({ state }, pick) => one(lists(state.items).slice(0, 8), pick).unshift(item(++state.count)),
    remove({ state }, pick) {
      const list = one(lists(state.items).slice(0, 4), pick);
      list.splice(pick(list), 1);
    },
    reorder: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = copy(state.items)),
    disable: ({ state }, pick) => Object.assign(one(all(state.items).slice(0, 8), pick) ?? {}, { disabled: true }),
    expand: ({ state }) => state.expanded.push(5, '__proto__'),
    collapse: ({ state }, pick) => (state.expanded = state.expanded.toSpliced(pick(state.expanded), 1)),
    scroll: ({ host }, pick) => host.querySelector('[role=tree]')?.scrollTo(0, pick({ length: 5000 })),
    mode: ({ state }, pick) => Object.assign(state, { mode: one(modes, pick), selected: [] }),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  check({ state, host }) {
    if (!state.onPage) return;
    const expected = visible(state.items, state.expanded);
    const rows = [...host.querySelectorAll<HTMLElement>('[role=treeitem]')];
    const places = rows.map(row => expected.findIndex(({ name }) => name.trim() === row.textContent.trim()));
    expect(places, 'the order of the rows').toEqual(places.filter(place => place >= 0).toSorted((a, b) => a - b));
    if (expected.length <= 200) expect(rows).toHaveLength(expected.length);
    expect(
      rows.filter(row => row.tabIndex === 0),
      'Tab stops',
    ).toHaveLength(Math.min(1, expected.length));
    rows.forEach((row, index) => {
      const { id, children } = expected[places[index]];
      expect(row.ariaExpanded).toBe(children.length ? `${state.expanded.includes(id)}` : null);
      if (row.ariaSelected) expect(row.ariaSelected).toBe(`${state.selected.includes(id)}`);
      if (row.matches(':focus')) expect(row.tabIndex).toBe(0);
    });
  },
});
