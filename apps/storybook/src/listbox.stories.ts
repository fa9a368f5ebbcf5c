import { FormConfiguration } from '@aurelia-a11y/form';
import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'listbox', title: 'Controls/Listbox' } satisfies Meta;

const story = storiesWith(ListboxConfiguration);

const people = [
  { id: 1, name: 'Amara Okafor', team: 'Billing', open: 4 },
  { id: 2, name: 'Björn Lindqvist', team: 'Delivery', open: 11 },
  { id: 3, name: 'Chloé Martin', team: 'Delivery', open: 0, disabled: true },
  { id: 4, name: 'Diego Álvarez', team: 'Returns', open: 7 },
  { id: 5, name: 'Mei Tanaka', team: 'Billing', open: 2 },
];

/** The selection follows the arrow keys, and typing finds an option. */
export const Basic = story({
  args: { label: 'Priority', readonly: false, priorities: ['Low', 'Normal', 'High', 'Urgent'], priority: 'Normal' },
  template: `
    <div class="stack">
      <a11y-listbox label.bind="label" options.bind="priorities" value.bind="priority"
        readonly.bind="readonly"></a11y-listbox>
      <p class="muted">Selected: \${priority}</p>
    </div>`,
});

/** Space or a click toggles, Shift selects a range, and Ctrl+A all. The value holds ids. */
export const MultipleInGroups = story({
  register: [FormConfiguration],
  args: { people, ids: [5] },
  template: `
    <div class="stack">
      <a11y-field label="Watchers" hint="They hear of every reply.">
        <a11y-listbox multiple options.bind="people" value.bind="ids" value-of="id" group-of="team">
          <span au-slot="option" class="row spread">\${$host.text} <span>\${$host.option.open} open</span></span>
        </a11y-listbox>
      </a11y-field>
      <p class="muted">Ids: \${ids.join(', ') || 'none'}</p>
    </div>`,
});

/** Only the options in view are rendered. */
export const TenThousand = story({
  component: class {
    orders = Array.from({ length: 10_000 }, (_, index) => ({
      label: `Order ${index + 1}`,
      batch: `Batch ${Math.floor(index / 25) + 1}`,
    }));
  },
  template: `<a11y-listbox label="Orders" multiple options.bind="orders" group-of="batch"></a11y-listbox>`,
});

/** The layout mirrors with the text's direction. */
export const RightToLeft = story({
  args: { cities: ['القاهرة', 'الرباط', 'بيروت', 'تونس'], city: 'بيروت' },
  template: `
    <div dir="rtl" lang="ar">
      <a11y-listbox label="المدينة" options.bind="cities" value.bind="city"></a11y-listbox>
    </div>`,
});
