import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FormConfiguration } from '@aurelia-a11y/form';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { IToasts } from '@aurelia-a11y/toast';
import { resolve } from '@aurelia/kernel';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'theme',
  title: 'Foundations/Theme',
  parameters: {
    argDescriptions: {
      disabled: 'Disables the controls.',
      outer: 'The colour scheme of the outer box.',
      inner: 'The colour scheme of the inner box.',
      light: 'The accent colour in the light scheme.',
      dark: 'The accent colour in the dark scheme.',
      radius: 'The radius of corners, in pixels.',
      scheme: 'The colour scheme.',
      used: 'The meter’s value.',
      agents: 'The options of the combobox.',
    },
  },
} satisfies Meta;

const story = storiesWith(
  AccordionConfiguration,
  ComboboxConfiguration,
  FormConfiguration,
  MenuConfiguration,
  ModalDialogConfiguration,
  TabsConfiguration,
);

/** Several packages together, in the default theme. */
export const Overview = story({
  args: { agents: ['Amara Okafor', 'Björn Lindqvist', 'Chloé Martin', 'Daniel Reyes'] },
  component: class {
    readonly toasts = resolve(IToasts);
    readonly prompts = resolve(IPrompts);

    async remove(): Promise<void> {
      const options = {
        title: 'Delete this ticket?',
        message: 'Its history goes with it.',
        confirmLabel: 'Delete',
        destructive: true,
      };
      if (await this.prompts.confirm(options)) this.toasts.show({ message: 'Ticket deleted' });
    }
  },
  template: `
    <a11y-tabs>
      <div a11y-tab-list aria-label="Ticket">
        <button a11y-tab="details">Details</button>
        <button a11y-tab="help">Help</button>
      </div>
      <div a11y-tab-panel="details">
        <form a11y-form a11y-submit.trigger="toasts.show({ message: 'Ticket saved', kind: 'success' })" class="stack">
          <a11y-field label="Subject" hint="Empty it and save, to see an error"><input required value="Printer jams"></a11y-field>
          <a11y-field label="Assignee"><a11y-combobox options.bind="agents" placeholder="Search people"></a11y-combobox></a11y-field>
          <div class="row">
            <button data-variant="primary">Save</button>
            <a11y-menu>
              <button au-slot="trigger" type="button">More</button>
              <a11y-menu-item type="checkbox" checked>Notify me of replies</a11y-menu-item>
              <a11y-menu-separator></a11y-menu-separator>
              <a11y-menu-item a11y-select.trigger="remove()">Delete…</a11y-menu-item>
            </a11y-menu>
          </div>
        </form>
      </div>
      <div a11y-tab-panel="help">
        <a11y-accordion>
          <a11y-accordion-item title="Who sees a ticket?" expanded>The requester, and everyone on the assignee's team.</a11y-accordion-item>
          <a11y-accordion-item title="When is it closed?">A week after the last reply.</a11y-accordion-item>
        </a11y-accordion>
      </div>
    </a11y-tabs>`,
});

/** `base.css` styles bare buttons, and `.a11y-button` gives a link the same look. */
export const Buttons = story({
  args: { disabled: false },
  template: `
    <div class="row">
      <button data-variant="primary" disabled.bind="disabled">Save</button>
      <button disabled.bind="disabled">Cancel</button>
      <button data-variant="danger" disabled.bind="disabled">Delete</button>
      <button data-variant="ghost" disabled.bind="disabled">More</button>
      <button aria-disabled="true">Unavailable</button>
      <a class="a11y-button" href="#help" click.trigger:prevent>Help</a>
    </div>`,
});

export const Inputs = story({
  args: { disabled: false },
  template: `
    <div class="stack">
      <label class="field">Subject <input placeholder="What went wrong?" disabled.bind="disabled"></label>
      <label class="field">Email, which lacks its domain <input value="desk@" aria-invalid="true" disabled.bind="disabled"></label>
      <label class="field">Team <select disabled.bind="disabled"><option>Support</option><option>Billing</option></select></label>
      <label class="field">Details <textarea rows="2" disabled.bind="disabled"></textarea></label>
      <label class="field">Attachment <input type="file" disabled.bind="disabled"></label>
      <div class="row" style="column-gap: 1.5rem">
        <label><input type="radio" name="priority" checked disabled.bind="disabled"> Normal</label>
        <label><input type="radio" name="priority" disabled.bind="disabled"> Urgent</label>
        <label><input type="checkbox" checked disabled.bind="disabled"> Send me a copy</label>
      </div>
    </div>`,
});

/** Native radios in a `<fieldset>`: one Tab stop, in which arrows choose. */
export const Radios = story({
  args: { disabled: false },
  template: `
    <fieldset class="card stack" style="gap: 0.5rem" disabled.bind="disabled">
      <legend>Delivery</legend>
      <label><input type="radio" name="delivery" checked> Standard, in three days</label>
      <label><input type="radio" name="delivery"> Express, tomorrow</label>
      <label><input type="radio" name="delivery" disabled> Collect, not offered here</label>
    </fieldset>`,
});

/** Native checkboxes: checked, clear, mixed, disabled and invalid. */
export const Checkboxes = story({
  args: { disabled: false },
  template: `
    <fieldset class="card stack" style="gap: 0.5rem" disabled.bind="disabled">
      <legend>Notify me of</legend>
      <label><input type="checkbox" checked> Replies</label>
      <label><input type="checkbox"> Mentions</label>
      <label><input type="checkbox" indeterminate.bind="true"> Some of my teams’ tickets</label>
      <label><input type="checkbox" checked disabled> Security alerts</label>
      <label><input type="checkbox" aria-invalid="true"> New terms, which you must accept</label>
    </fieldset>`,
});

/** A native `<meter>` takes its colour from `low`, `high` and `optimum`. Words say the same. */
export const Meter = story({
  args: { used: 35 },
  argTypes: { used: { control: { type: 'range', min: 0, max: 100 } } },
  template: `
    <div class="stack">
      <label class="field">
        Storage: \${used} of 100 GB
        <meter max="100" value.bind="used" low="60" high="85" optimum="0"></meter>
      </label>
      <label class="field">
        Seats: 7 of 10, running low
        <meter max="10" value="7" low="6" high="8" optimum="0"></meter>
      </label>
      <label class="field">
        Messages: 950 of 1,000, almost gone
        <meter max="1000" value="950" low="600" high="850" optimum="0"></meter>
      </label>
    </div>`,
});

/** The controls stand to the right of their text, and the meter fills from the right. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar" class="stack">
      <fieldset class="card stack" style="gap: 0.5rem">
        <legend>التوصيل</legend>
        <label><input type="radio" name="speed" checked> عادي</label>
        <label><input type="radio" name="speed"> سريع</label>
      </fieldset>
      <label><input type="checkbox" checked> أرسل لي نسخة</label>
      <label class="field">التخزين: 35 من 100 <meter max="100" value="35"></meter></label>
    </div>`,
});

/** `data-a11y-theme` forces a scheme on any subtree, also inside another. */
export const Schemes = story({
  args: { outer: 'dark', inner: 'light' },
  argTypes: {
    outer: { control: 'inline-radio', options: ['light', 'dark'] },
    inner: { control: 'inline-radio', options: ['light', 'dark'] },
  },
  template: `
    <div data-a11y-theme.attr="outer" class="card stack">
      <div class="row spread">Always \${outer} <button data-variant="primary">Publish</button></div>
      <div data-a11y-theme.attr="inner" class="card row spread">Always \${inner} <button data-variant="primary">Preview</button></div>
    </div>`,
});

const sample = `
      <a11y-tabs label="Plan" tabs.bind="[
        { id: 'month', label: 'Monthly', content: '12 € for each member, billed every month.' },
        { id: 'year', label: 'Yearly', content: '120 € for each member, billed once a year.' }
      ]"></a11y-tabs>
      <a11y-accordion-item title="What is included">Every feature, and support by email.</a11y-accordion-item>
      <div class="row"><button data-variant="primary">Subscribe</button> <button>Compare plans</button></div>`;

/** A few tokens, on the root or on any subtree, rebrand everything inside. */
export const Rebranded = story({
  args: { light: '#0b6e63', dark: '#5eead4', radius: 20 },
  argTypes: {
    light: { control: 'color' },
    dark: { control: 'color' },
    radius: { control: { type: 'range', min: 0, max: 20 } },
  },
  template: `
    <div class="stack" style="--a11y-color-accent: light-dark(\${light}, \${dark}); --a11y-radius: \${radius}px">${sample}
    </div>`,
});

/** This app renders in a shadow root that adopts the stylesheets. Tokens inherit from the document. */
export const InAShadowRoot = story({
  shadow: true,
  args: { scheme: 'dark' },
  argTypes: { scheme: { control: 'inline-radio', options: ['light', 'dark'] } },
  template: `
    <div data-a11y-theme.attr="scheme" class="card stack">${sample}
    </div>`,
});
