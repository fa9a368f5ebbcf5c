import { FormConfiguration } from '@aurelia-a11y/form';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'toggle',
  title: 'Controls/Switch and toggles',
  parameters: {
    argDescriptions: {
      checked: 'Whether the switch is on.',
      disabled: 'Disables the control.',
      readonly: 'Keeps the user from changing it.',
    },
  },
} satisfies Meta;

const story = storiesWith(ToggleConfiguration);

/** A native checkbox, so `checked.bind`, `name` and `<label>` work as ever. So does `readonly`. */
export const Switch = story({
  args: { checked: false, readonly: false, disabled: false },
  template: `
    <div class="stack">
      <label>
        <input type="checkbox" a11y-switch checked.bind="checked" readonly.bind="readonly" disabled.bind="disabled">
        Weekly summary
      </label>
      <label><input type="checkbox" a11y-switch checked readonly> Security alerts, always on</label>
      <label><input type="checkbox" a11y-switch disabled> Text messages</label>
    </div>`,
});

/** It is checked, mixed or clear as the enabled checkboxes are, and sets their bindings. */
export const CheckAll = story({
  args: { checked: ['Orders'] },
  template: `
    <fieldset class="stack">
      <legend>Export</legend>
      <label><input type="checkbox" a11y-check-all="#exports"> Everything</label>
      <div id="exports" class="stack">
        <label repeat.for="kind of ['Customers', 'Orders', 'Refunds']">
          <input type="checkbox" model.bind="kind" checked.bind="checked"> \${kind}
        </label>
        <label><input type="checkbox" disabled> Audit log</label>
      </div>
      <p class="muted">Chosen: \${checked.join(', ') || 'nothing'}</p>
    </fieldset>`,
});

/** A radio group: one Tab stop, in which arrows choose. */
export const Group = story({
  args: { label: 'Period', value: 'week', orientation: 'horizontal', readonly: false, disabled: false },
  template: `
    <a11y-toggle-group label.bind="label" value.bind="value" orientation.bind="orientation" readonly.bind="readonly"
      disabled.bind="disabled">
      <button a11y-toggle="day">Day</button>
      <button a11y-toggle="week">Week</button>
      <button a11y-toggle="month">Month</button>
      <button a11y-toggle="year" disabled>Year</button>
    </a11y-toggle-group>`,
});

/** With `multiple`, arrows move and Space presses. Here it is in a field, and its values are numbers. */
export const Multiple = story({
  register: [FormConfiguration],
  args: { value: [0, 3] },
  template: `
    <a11y-field label="Delivery days" hint="Choose as many as you like.">
      <a11y-toggle-group value.bind="value" multiple>
        <button repeat.for="day of ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']" a11y-toggle.bind="$index">\${day}</button>
      </a11y-toggle-group>
    </a11y-field>`,
});

/** The switch is mirrored, and arrows follow the visual order. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar" class="stack">
      <label><input type="checkbox" a11y-switch checked> الإشعارات</label>
      <a11y-toggle-group label="الفترة" value="day">
        <button a11y-toggle="day">يوم</button>
        <button a11y-toggle="week">أسبوع</button>
        <button a11y-toggle="month">شهر</button>
      </a11y-toggle-group>
    </div>`,
});
