import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = id => ({ id, locked: false, hidden: false });
const flip = (target, key) => target && (target[key] = !target[key]);

abuse('a list that changes while it is reordered', {
  register: [ReorderConfiguration],
  template: `
    <ul if.bind="onPage" a11y-reorder.bind="items" a11y-move.trigger="onMove($event)" style="max-height:120px;overflow:auto">
      <li repeat.for="item of items" hide.bind="item.hidden" data-id.bind="item.id">
        <a11y-reorder-handle disabled.bind="item.locked"></a11y-reorder-handle> Task \${item.id}
      </li>
    </ul>`,
  state: () => ({
    onPage: true,
    vetoes: false,
    count: 6,
    items: [1, 2, 3, 4, 5, 6].map(item),
    onMove(event) {
      const { item, from, to } = event.detail;
      expect(this.items[from]).toBe(item);
      expect(this.items[to]).toBeDefined();
      if (this.vetoes) event.preventDefault();
    },
  }),
  runs: 8,
  keys: ['Tab', 'Shift+Tab', 'Space', 'Space', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'End', 'Escape'],
  changes: {
    add: ({ state }, pick) => state.items.splice(pick(state.items) + 1, 0, item(++state.count)),
    remove: ({ state }, pick) => state.items.splice(pick(state.items), 1),
    reverse: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = state.items.map(({ id }) => item(id))),
    lock: ({ state }, pick) => flip(state.items[pick(state.items)], 'locked'),
    hide: ({ state }, pick) => flip(state.items[pick(state.items)], 'hidden'),
    veto: ({ state }) => flip(state, 'vetoes'),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  check({ state, host }) {
    if (!state.onPage) return;
    const rows = [...host.querySelectorAll('li')];
    expect(rows.map(row => Number(row.dataset.id))).toEqual(state.items.map(({ id }) => id));
    expect(new Set(state.items).size).toBe(state.items.length);
    const lifted = rows.filter(row => row.hasAttribute('data-lifted'));
    expect(lifted).toEqual(rows.filter(row => row.querySelector('[aria-pressed=true]')));
    expect(lifted.length).toBeLessThan(2);
    if (!lifted.length)
      expect(
        rows.flatMap(row => row.getAnimations()),
        'rows out of place',
      ).toEqual([]);
  },
});
