import { FormConfiguration } from '@aurelia-a11y/form';
import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'number-field', title: 'Controls/Number field' } satisfies Meta;

const story = storiesWith(NumberFieldConfiguration);

/** Arrows step by one, and Page Up and Page Down by ten. Both stop at the limits. */
export const Basic = story({
  args: { label: 'Seats', value: 4, min: 1, max: 40, step: 1, disabled: false, readonly: false },
  template: `
    <div class="stack">
      <a11y-number-field label.bind="label" value.bind="value" min.bind="min" max.bind="max" step.bind="step"
        disabled.bind="disabled" readonly.bind="readonly"></a11y-number-field>
      <p class="muted">Value: \${value ?? 'none'}</p>
    </div>`,
});

/** The sign or the unit may be typed, or left out. */
export const Formats = story({
  args: { locale: 'de-DE' },
  template: `
    <div class="stack">
      <a11y-number-field label="Price" value="1299.5" locale.bind="locale"
        format.bind="{ style: 'currency', currency: 'EUR' }"></a11y-number-field>
      <a11y-number-field label="Discount" value="0.15" min="0" max="1" locale.bind="locale"
        format.bind="{ style: 'percent' }"></a11y-number-field>
      <a11y-number-field label="Weight" value="2.4" min="0" step="0.1" locale.bind="locale"
        format.bind="{ style: 'unit', unit: 'kilogram' }"></a11y-number-field>
    </div>`,
});

/** In French, 1.234 could be a little over one or over a thousand. The text stays, and a message says why. */
export const TwoReadings = story({
  template: '<div class="stack"><a11y-number-field label="Amount" locale="fr"></a11y-number-field></div>',
  async play({ userEvent }) {
    const input = await screen.findByRole('spinbutton', {}, patience);
    await userEvent.type(input, '1.234{Enter}');
    await waitFor(() => expect(input).toHaveAccessibleDescription(/decimals or thousands/), patience);
  },
});

/** A field names it and shows its message. */
export const InAForm = story({
  register: [FormConfiguration],
  template: `
    <form a11y-form a11y-submit.trigger="saved = hours" class="stack">
      <a11y-field label="Hours worked" hint="Up to 24.">
        <a11y-number-field name="hours" value.bind="hours" min="0" max="24" step="0.25" required></a11y-number-field>
      </a11y-field>
      <p><button>Save</button></p>
      <p class="muted">Saved: \${saved ?? 'nothing yet'}</p>
    </form>`,
});
