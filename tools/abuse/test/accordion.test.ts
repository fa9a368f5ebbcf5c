import { type Accordion, AccordionConfiguration } from '@aurelia-a11y/accordion';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = (id, open = false) => ({ id, open, disabled: false });
const flip = (target, key) => target && (target[key] = !target[key]);

abuse('an accordion with lazy items and disclosures inside', {
  register: [AccordionConfiguration],
  template: `
    <a11y-accordion if.bind="onPage" component.ref="accordion" multiple.bind="multiple" required.bind="required" arrow-keys>
      <a11y-accordion-item repeat.for="item of items" title="Parcel \${item.id}" expanded.bind="item.open" disabled.bind="item.disabled" lazy.bind="$odd">
        <button click.trigger="items.splice($index, 1)">Remove \${item.id}</button>
        <a11y-accordion-item title="More"><button click.trigger="item.open = false">Done</button></a11y-accordion-item>
      </a11y-accordion-item>
    </a11y-accordion>`,
  state: () => ({
    onPage: true,
    multiple: false,
    required: false,
    count: 5,
    items: [1, 2, 3, 4, 5].map(id => item(id)),
    accordion: null as Accordion | null,
  }),
  keys: ['Tab', 'Tab', 'Shift+Tab', 'ArrowDown', 'ArrowUp', 'Enter', 'Enter', 'Space'],
  changes: {
    add: ({ state }, pick) =>
      state.items.splice(pick(state.items) + 1, 0, item(++state.count), item(++state.count, true)),
    remove: ({ state }, pick) => state.items.splice(pick(state.items), 1),
    reorder: ({ state }) => state.items.reverse(),
    replace: ({ state }) => (state.items = state.items.map(({ id, open }) => item(id, open))),
    disable: ({ state }, pick) => flip(state.items[pick(state.items)], 'disabled'),
    toggle: ({ state }, pick) => flip(state.items[pick(state.items)], 'open'),
    expandAll: ({ state }) => state.accordion?.expandAll(),
    collapseAll: ({ state }) => state.accordion?.collapseAll(),
    multiple: ({ state }) => flip(state, 'multiple'),
    required: ({ state }) => flip(state, 'required'),
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
  },
  check({ state, host }) {
    if (!state.onPage) return;
    const buttons = [...host.querySelectorAll('a11y-accordion > * > * > button')];
    const panels = [...host.querySelectorAll<HTMLElement>('a11y-accordion > * > .a11y-accordion-panel')];
    const open = state.items.filter(item => item.open).length;
    expect(buttons.map(button => button.ariaExpanded)).toEqual(state.items.map(item => `${item.open}`));
    expect(panels.map(panel => panel.querySelector('button')?.checkVisibility() ?? false)).toEqual(
      state.items.map(item => item.open),
    );
    expect(panels.map(panel => panel.role === 'region')).toEqual(panels.map(() => panels.length <= 6));
    expect(buttons.map(button => button.ariaDisabled === 'true')).toEqual(
      state.items.map(item => item.disabled || (state.required && item.open && open === 1)),
    );
    if (!state.multiple) expect(open).toBeLessThan(2);
    if (state.required && state.items.some(item => !item.disabled)) expect(open).toBeGreaterThan(0);
  },
});
