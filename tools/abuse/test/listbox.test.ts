import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

let count = 0;
const option = () => ({
  id: `id ${++count}`,
  label: `${'ab'[count % 2]} ${count}`,
  team: ['', 'North', 'South'][count % 3],
  disabled: count % 5 === 0,
});
const many = (length: number) => Array.from({ length }, option);

abuse('a listbox and chips that share a value, while their options change', {
  register: [ListboxConfiguration, ComboboxConfiguration, FocusConfiguration],
  template: `
    <div a11y-focus-keeper style="--a11y-listbox-max-height: 8em; --a11y-combobox-max-height: 8em">
      <a11y-listbox if.bind="onPage" label="Parts" multiple options.bind="options" value.bind="value" value-of="id"
        group-of.bind="groupOf"></a11y-listbox>
      <a11y-combobox label="Chosen" multiple options.bind="options" value.bind="value" value-of="id"
        group-of.bind="groupOf" free-text.bind="freeText" inline.bind="suggests" auto-highlight.bind="suggests"
        select-only.bind="selectOnly"></a11y-combobox>
    </div>`,
  state() {
    count = 0;
    const flags = { onPage: true, freeText: false, suggests: true, selectOnly: false };
    return { ...flags, groupOf: 'team' as string | null, options: many(5), value: [] as string[] };
  },
  keys: [
    ...['Tab', 'Tab', 'Shift+Tab', 'ArrowDown', 'ArrowDown', 'Shift+ArrowUp', 'ArrowLeft', 'End'],
    ...['Enter', 'Space', 'Backspace', 'Escape', 'a', ','],
  ],
  clicks: '[role=combobox], [role=option], .a11y-combobox-remove',
  changes: {
    add: ({ state }, pick) => state.options.splice(pick(state.options) + 1, 0, option()),
    remove: ({ state }, pick) => state.options.splice(pick(state.options), 2),
    reorder: ({ state }) => state.options.reverse(),
    replace: ({ state }, pick) => (state.options = many([0, 3, 120][pick({ length: 3 })]!)),
    unchoose: ({ state }, pick) => state.value.splice(pick(state.value), 1),
    choose: ({ state }) => (state.value = state.options.slice(-2).map(({ id }) => id)),
    group: ({ state }) => (state.groupOf = state.groupOf ? null : 'team'),
    free: ({ state }) => (state.freeText = !state.freeText),
    suggest: ({ state }) => (state.suggests = !state.suggests),
    mode: ({ state }) => (state.selectOnly = !state.selectOnly),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  length: 30,
  check({ state, host }) {
    expect(host.querySelectorAll('.a11y-combobox-chip'), 'the chips').toHaveLength(state.value.length);
    for (const element of host.querySelectorAll('[role=option]')) {
      if (element.closest('[inert]')) continue;
      const shown = state.options.find(({ label }) => label === element.textContent)!;
      expect(element.ariaSelected, shown.label).toBe(`${state.value.includes(shown.id)}`);
      expect(element.closest('[role=group]')?.ariaLabel ?? '', 'its group').toBe(state.groupOf ? shown.team : '');
    }
    const list = host.querySelector('.a11y-listbox-list');
    if (!list) return;
    const activeIds = [...list.querySelectorAll('[data-active]')].map(({ id }) => id);
    expect(activeIds).toEqual(state.options.length ? [list.getAttribute('aria-activedescendant')] : []);
  },
});
