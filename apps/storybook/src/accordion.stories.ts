import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { expect, waitFor } from 'storybook/test';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'accordion',
  title: 'Layout/Accordion',
  args: { multiple: false, required: false, arrowKeys: false },
} satisfies Meta;

const story = storiesWith(AccordionConfiguration);

/** Opening one item closes the other. The browser's find-in-page opens the item that holds a match. */
export const Basic = story({
  args: { headingLevel: 3 },
  argTypes: { headingLevel: { control: { type: 'number', min: 1, max: 6 } } },
  template: `
    <a11y-accordion multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys" heading-level.bind="headingLevel">
      <a11y-accordion-item title="Shipping">Orders leave the warehouse within two working days.</a11y-accordion-item>
      <a11y-accordion-item title="Returns">Send anything back within 30 days, at no cost.</a11y-accordion-item>
      <a11y-accordion-item title="Warranty">Lamps and cables are covered for five years.</a11y-accordion-item>
    </a11y-accordion>`,
});

const filters = `
  <div class="stack">
    <div class="row">
      <button click.trigger="filters.expandAll()">Expand all</button>
      <button click.trigger="filters.collapseAll()">Collapse all</button>
    </div>
    <a11y-accordion component.ref="filters" multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
      <a11y-accordion-item title="Status">
        <div class="stack">
          <label><input type="checkbox" checked> Open</label>
          <label><input type="checkbox"> Waiting for a reply</label>
        </div>
      </a11y-accordion-item>
      <a11y-accordion-item title="Keyword" lazy>
        <label class="field">Subject contains <input placeholder="printer"></label>
      </a11y-accordion-item>
      <a11y-accordion-item title="Archive" disabled>Nothing has been archived.</a11y-accordion-item>
    </a11y-accordion>
  </div>`;

/** Any number of items may be open. One here is lazy, and one is disabled. */
export const Multiple = story({ args: { multiple: true }, template: filters });

/** `expandAll()` opens every enabled item. */
export const AllOpen = story({
  args: { multiple: true },
  template: filters,
  tags: ['!dev'],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Expand all' }));
    await waitFor(() => expect(canvas.getByRole('textbox', { name: 'Subject contains' })).toBeVisible());
  },
});

/** With `required`, one item stays open. The `title` slot takes markup. */
export const Steps = story({
  args: { required: true, arrowKeys: true },
  template: `
    <a11y-accordion multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
      <a11y-accordion-item expanded>
        <span au-slot="title">Address <span class="muted">· step 1 of 2</span></span>
        <label class="field">Street <input autocomplete="street-address"></label>
      </a11y-accordion-item>
      <a11y-accordion-item>
        <span au-slot="title">Delivery <span class="muted">· step 2 of 2</span></span>
        <label class="field">Speed <select><option>Standard</option><option>Next day</option></select></label>
      </a11y-accordion-item>
    </a11y-accordion>`,
});

/** An item on its own is a disclosure. */
export const Disclosure = story({
  args: { expanded: false, disabled: false },
  parameters: { controls: { include: ['expanded', 'disabled'] } },
  template: `
    <a11y-accordion-item title="Advanced options" expanded.bind="expanded" disabled.bind="disabled">
      <label><input type="checkbox"> Keep a copy of each message</label>
    </a11y-accordion-item>`,
});

/** The outer panel grows with the inner one. */
export const Nested = story({
  template: `
    <a11y-accordion heading-level="2" multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
      <a11y-accordion-item title="Europe" expanded>
        <a11y-accordion heading-level="3">
          <a11y-accordion-item title="Lisbon" expanded>Open on weekdays, from 9:00 to 18:00.</a11y-accordion-item>
          <a11y-accordion-item title="Oslo">Open on weekdays, from 8:00 to 16:00.</a11y-accordion-item>
        </a11y-accordion>
      </a11y-accordion-item>
      <a11y-accordion-item title="Asia">An office in Osaka opens in spring.</a11y-accordion-item>
    </a11y-accordion>`,
});

/** Items come and go with `repeat.for`, and `expanded` binds both ways. */
export const Dynamic = story({
  component: class {
    parcels = [
      { number: 1, open: true },
      { number: 2, open: false },
    ];
    private count = 2;

    add(): void {
      this.parcels.push({ number: ++this.count, open: true });
    }
  },
  template: `
    <div class="stack">
      <a11y-accordion multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
        <a11y-accordion-item repeat.for="parcel of parcels" title="Parcel \${parcel.number}" expanded.bind="parcel.open">
          <div class="stack">
            <label class="field">Weight in kg <input inputmode="decimal"></label>
            <button click.trigger="parcels.splice($index, 1)">Remove parcel \${parcel.number}</button>
          </div>
        </a11y-accordion-item>
      </a11y-accordion>
      <button data-variant="primary" click.trigger="add()">Add a parcel</button>
    </div>`,
});

/** The header mirrors under an inherited `dir="rtl"`. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="he">
      <a11y-accordion multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
        <a11y-accordion-item title="משלוח" expanded>ההזמנות יוצאות מהמחסן תוך שני ימי עסקים.</a11y-accordion-item>
        <a11y-accordion-item title="החזרות">אפשר להחזיר כל מוצר תוך 30 יום.</a11y-accordion-item>
      </a11y-accordion>
    </div>`,
});
