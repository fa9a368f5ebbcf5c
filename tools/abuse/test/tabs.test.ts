import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = id => ({ id, disabled: false, hidden: false });
const flip = (target, key) => target && (target[key] = !target[key]);

abuse('closable tabs with lazy and nested panels', {
  register: [TabsConfiguration],
  template: `
    <a11y-tabs if.bind="onPage" id="outer" active-tab.bind="current" activation.bind="manual ? 'manual' : 'automatic'"
      a11y-close.trigger="close($event.detail.value)">
      <div a11y-tab-list aria-label="Files">
        <button repeat.for="item of items" a11y-tab="value.bind: item.id; disabled.bind: item.disabled; closable: true" hide.bind="item.hidden">
          File \${item.id}
        </button>
      </div>
      <div repeat.for="item of items" a11y-tab-panel.bind="item.id" data-value.bind="item.id">
        <template a11y-tab-content.bind="$even ? 'keep' : 'unmount'">
          <button click.trigger="close(item.id)">Close \${item.id}</button>
          <a11y-tabs label="Views" tabs.bind="views"></a11y-tabs>
        </template>
      </div>
    </a11y-tabs>`,
  state: () => ({
    onPage: true,
    manual: false,
    count: 3,
    items: [0, '', '__proto__', 3].map(item),
    views: [
      { id: 0, label: 'Code' },
      { id: 3, label: 'Preview' },
    ],
    current: 0 as unknown,
    close(id) {
      this.items.splice(
        this.items.findIndex(other => other.id === id),
        1,
      );
    },
  }),
  keys: ['Tab', 'Tab', 'Shift+Tab', 'ArrowRight', 'ArrowLeft', 'End', 'Enter', 'Delete'],
  changes: {
    add: ({ state }, pick) => state.items.splice(pick(state.items) + 1, 0, item(++state.count)),
    remove: ({ state }, pick) => state.items.splice(pick(state.items), 1),
    reorder: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = state.items.map(({ id }) => item(id))),
    rename: ({ state }, pick) => Object.assign(state.items[pick(state.items)] ?? {}, { id: ++state.count }),
    disable: ({ state }, pick) => flip(state.items[pick(state.items)], 'disabled'),
    hide: ({ state }, pick) => flip(state.items[pick(state.items)], 'hidden'),
    select: ({ state }, pick) => (state.current = state.items[pick(state.items)]?.id),
    manual: ({ state }) => flip(state, 'manual'),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  check({ state, host }) {
    if (!state.onPage) return;
    const selected = [...host.querySelectorAll('#outer > * > [aria-selected=true]')];
    const shown = [...host.querySelectorAll<HTMLElement>('#outer > [role=tabpanel]:not([hidden])')];
    expect(
      shown.map(panel => panel.id),
      'the shown panels',
    ).toEqual(selected.map(tab => tab.getAttribute('aria-controls')));
    if (state.items.some(({ disabled }) => !disabled)) expect(selected).toHaveLength(1);
    if (state.items.some(({ id }) => id === state.current))
      expect(shown.map(panel => panel.dataset.value)).toEqual([`${state.current}`]);
    for (const panel of shown)
      expect(panel.querySelectorAll('[aria-selected=true]'), 'selected inner tabs').toHaveLength(1);
  },
});
