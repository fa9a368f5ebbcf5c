import { FormConfiguration } from '@aurelia-a11y/form';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'slider', title: 'Controls/Slider' } satisfies Meta;

const story = storiesWith(SliderConfiguration);

/** Drag the thumb, press the track, or use the arrows, the Page keys, Home and End. */
export const Basic = story({
  args: { label: 'Volume', value: 40, min: 0, max: 100, step: 1, readonly: false, disabled: false },
  template: `
    <div class="stack">
      <a11y-slider label.bind="label" value.bind="value" min.bind="min" max.bind="max" step.bind="step"
        readonly.bind="readonly" disabled.bind="disabled"></a11y-slider>
      <p class="muted">Value: \${value}</p>
    </div>`,
});

/** Two numbers make a range. `format` words them for screen readers. */
export const Range = story({
  register: [FormConfiguration],
  args: { value: [100, 350], format: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } },
  template: `
    <div class="stack">
      <a11y-field label="Price" hint="For one night.">
        <a11y-slider value.bind="value" max="500" step="10" format.bind="format"></a11y-slider>
      </a11y-field>
      <p class="muted">From €\${value[0]} to €\${value[1]}</p>
    </div>`,
});

/** The lowest value is at the bottom. Steps are exact in decimal. */
export const Vertical = story({
  args: { value: 0.3 },
  template: `
    <div class="stack">
      <a11y-slider label="Opacity" value.bind="value" max="1" step="0.1" orientation="vertical"></a11y-slider>
      <p class="muted">Value: \${value}</p>
    </div>`,
});

/** The track starts at the right, and Left raises the value. */
export const RightToLeft = story({
  template: '<div dir="rtl" lang="ar"><a11y-slider label="مستوى الصوت" value="30"></a11y-slider></div>',
});
