import { FocusConfiguration } from '@aurelia-a11y/focus';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = id => ({ id, disabled: false, hidden: false });
const flip = (target, key) => target && (target[key] = !target[key]);

abuse('nested traps around a toolbar and a kept list', {
  register: [FocusConfiguration],
  template: `
    <div if.bind="onPage">
      <button click.trigger="outer = true">Edit</button>
      <div a11y-focus-trap.bind="outer" id="outer">
        <div role="toolbar" aria-label="Tools" a11y-roving>
          <button repeat.for="item of items" a11y-roving-item disabled.bind="item.disabled" hide.bind="item.hidden">Tool \${item.id}</button>
        </div>
        <ul a11y-focus-keeper>
          <li repeat.for="item of items" hide.bind="item.hidden">
            <button disabled.bind="item.disabled" click.trigger="items.splice($index, 1)">Remove \${item.id}</button>
          </li>
        </ul>
        <input aria-label="Search" a11y-focus.from-view="searching">
        <button click.trigger="inner = true">More</button>
        <div if.bind="inner" a11y-focus-trap id="inner">
          <button repeat.for="item of items" disabled.bind="item.disabled" click.trigger="$parent.inner = false">Pick \${item.id}</button>
        </div>
      </div>
    </div>`,
  state: () => ({
    onPage: true,
    outer: false,
    inner: false,
    searching: false,
    count: 4,
    items: [1, 2, 3, 4].map(item),
  }),
  keys: ['Tab', 'Tab', 'Shift+Tab', 'ArrowRight', 'ArrowLeft', 'End', 'Enter'],
  changes: {
    add: ({ state }, pick) => state.items.splice(pick(state.items) + 1, 0, item(++state.count)),
    remove: ({ state }, pick) => state.items.splice(pick(state.items), 1),
    reorder: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = state.items.map(({ id }) => item(id))),
    disable: ({ state }, pick) => flip(state.items[pick(state.items)], 'disabled'),
    hide: ({ state }, pick) => flip(state.items[pick(state.items)], 'hidden'),
    outer: ({ state }) => flip(state, 'outer'),
    inner: ({ state }) => flip(state, 'inner'),
    navigate({ state, host }, pick) {
      // That button is in no trap or keeper, so it is the app's to replace.
      if (document.activeElement.textContent === 'Edit') host.querySelector('button').focus();
      state.onPage = !state.onPage || pick({ length: 2 }) === 0;
    },
  },
  runs: 8,
  check({ state, host }) {
    if (!state.onPage) return;
    const trap = state.inner ? '#inner' : state.outer ? '#outer' : 'div';
    expect(document.activeElement.closest(trap), `focus is in ${trap}`).not.toBeNull();
    expect(Boolean(state.searching), 'the bound flag').toBe(document.activeElement === host.querySelector('input'));
  },
});
