import { FocusConfiguration } from '@aurelia-a11y/focus';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = (id: number) => ({ id, disabled: false, hidden: false, checked: false });
const flip = (target, key) => target && (target[key] = !target[key]);

abuse('a menu whose items change while it is open', {
  register: [MenuConfiguration, FocusConfiguration],
  template: `
    <div a11y-focus-keeper>
      <a11y-menu if.bind="onPage" open.bind="isOpen">
        <button au-slot="trigger">Labels</button>
        <template repeat.for="item of items">
          <a11y-menu-item if.bind="item.id % 3" type="checkbox" checked.bind="item.checked" disabled.bind="item.disabled" hide.bind="item.hidden" data-id.bind="item.id">
            Label \${item.id}
          </a11y-menu-item>
          <a11y-menu else label="Folder \${item.id}">
            <a11y-menu-item repeat.for="other of items" keep-open a11y-select.trigger="items.splice($index, 1)">Remove \${other.id}</a11y-menu-item>
          </a11y-menu>
        </template>
      </a11y-menu>
    </div>`,
  state: () => ({ onPage: true, isOpen: false, count: 4, items: [1, 2, 3, 4].map(item) }),
  keys: [
    'Tab',
    'ArrowDown',
    'ArrowDown',
    'ArrowUp',
    'ArrowRight',
    'ArrowRight',
    'ArrowLeft',
    'End',
    'Enter',
    'Space',
    'f',
    'Escape',
  ],
  clicks: '[aria-haspopup], [role^=menuitem]',
  hovers: '[role^=menuitem]',
  changes: {
    open: ({ state }) => (state.isOpen = true),
    add: ({ state }, pick) => state.items.splice(pick(state.items) + 1, 0, item(++state.count)),
    remove: ({ state }, pick) => state.items.splice(pick(state.items), 1),
    reorder: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = state.items.map(({ id }) => item(id))),
    disable: ({ state }, pick) => flip(state.items[pick(state.items)], 'disabled'),
    hide: ({ state }, pick) => flip(state.items[pick(state.items)], 'hidden'),
    check: ({ state }, pick) => flip(state.items[pick(state.items)], 'checked'),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 3 }) > 0),
  },
  length: 30,
  check({ state, host }) {
    if (!state.onPage) return;
    const open = [...host.querySelectorAll('[role=menu]')].filter(menu => menu.checkVisibility());
    expect(host.querySelectorAll('[aria-expanded=true]'), 'expanded triggers').toHaveLength(open.length);
    expect(open.length > 0, 'the bound state').toBe(state.isOpen);
    if (!state.isOpen) return;
    expect(
      open.some(menu => menu.contains(document.activeElement)),
      'an open menu has focus',
    ).toBe(true);
    const checked = [...host.querySelectorAll<HTMLElement>('[aria-checked=true]')].map(({ dataset }) =>
      Number(dataset.id),
    );
    expect(checked).toEqual(state.items.filter(({ id, checked }) => id % 3 && checked).map(({ id }) => id));
  },
});
