import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

let count = 0;
const option = () => ({ label: `${'ab'[++count % 2]} ${count}`, disabled: count % 5 === 0 });
const many = (length: number) => Array.from({ length }, option);

abuse('a combobox whose options change under it', {
  register: [ComboboxConfiguration, FocusConfiguration],
  template: `
    <style>.a11y-combobox-list { max-height: 10em; overflow: auto }</style>
    <div a11y-focus-keeper>
      <a11y-combobox if.bind="onPage" label="Part" options.bind="isRemote ? search : options" value.bind="value"
        select-only.bind="selectOnly" disabled.bind="disabled" debounce="0"></a11y-combobox>
    </div>`,
  state() {
    count = 0;
    const requests: PromiseWithResolvers<unknown>[] = [];
    return {
      onPage: true,
      isRemote: false,
      selectOnly: false,
      disabled: false,
      options: many(4),
      value: null as { label: string } | null,
      requests,
      search: () => requests[requests.push(Promise.withResolvers()) - 1]!.promise,
    };
  },
  keys: ['Tab', 'Shift+Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'PageDown', 'Enter', 'Escape', 'a', 'b'],
  clicks: '[role=combobox], [role=option], .a11y-combobox-toggle',
  hovers: '[role=option]',
  changes: {
    add: ({ state }, pick) => state.options.splice(pick(state.options) + 1, 0, option()),
    remove: ({ state }, pick) => state.options.splice(pick(state.options), 2),
    reorder: ({ state }) => state.options.reverse(),
    replace: ({ state }, pick) => (state.options = many([0, 3, 300][pick({ length: 3 })]!)),
    choose: ({ state }, pick) => (state.value = state.options[pick(state.options)] ?? null),
    answer: ({ state }) => state.requests.pop()?.resolve([...state.options]),
    'answer late': ({ state }) => state.requests.shift()?.resolve(many(2)),
    fail: ({ state }) => state.requests.pop()?.reject(new Error('Offline')),
    remote: ({ state }) => (state.isRemote = !state.isRemote),
    mode: ({ state }) => (state.selectOnly = !state.selectOnly),
    disable: ({ state }, pick) => (state.disabled = !state.disabled && pick({ length: 2 }) === 0),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  length: 30,
  check({ state, host }) {
    const control = host.querySelector<HTMLInputElement>('[role=combobox]');
    if (!control) return;
    const isOpen = host.querySelector('.a11y-combobox-popup')!.matches(':popover-open');
    if (isOpen) expect(control).toHaveFocus();
    if (control.ariaExpanded === 'true') expect(isOpen, 'an expanded list is shown').toBe(true);
    const awaitsOptions = host.querySelector('.a11y-combobox-box')!.matches('[data-state=loading]');
    if (document.activeElement !== control && !awaitsOptions)
      expect((state.selectOnly ? control.textContent : control.value).trim()).toBe(state.value?.label ?? '');
    if (!isOpen) return;

    const shown = [...host.querySelectorAll('[role=option]')].filter(element => element.checkVisibility());
    const texts = (elements: Element[]) => elements.map(element => element.textContent.trim());
    expect(
      shown
        .filter(element => element.hasAttribute('data-active'))
        .map(({ id }) => id)
        .join(),
      'the active option',
    ).toBe(control.getAttribute('aria-activedescendant') ?? '');
    const chosen = texts(shown).filter(text => text === state.value?.label);
    const active = texts(shown.filter(element => element.hasAttribute('data-active')));
    expect(texts(shown.filter(element => element.hasAttribute('data-selected'))), 'the chosen option').toEqual(chosen);
    expect(texts(shown.filter(element => element.ariaSelected === 'true')), 'the selected option').toEqual(
      active.length && !state.selectOnly ? active : chosen,
    );
    if (!state.isRemote)
      expect(
        state.options.map(({ label }) => label).filter(label => texts(shown).includes(label)),
        'the options',
      ).toEqual(texts(shown));
  },
});
