import { IAnnouncer, UiConfiguration } from '@aurelia-a11y/ui';
import { FormConfiguration } from '@aurelia-a11y/ui/form';
import { resolve } from '@aurelia/kernel';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'ui', title: 'Foundations/UI' } satisfies Meta;

const story = storiesWith(UiConfiguration, FormConfiguration);

/** One registry, and a page made of several widgets. The speech tests read it as a screen reader's user does. */
export const Page = story({
  component: class {
    readonly announcer = resolve(IAnnouncer);
  },
  template: `
    <main class="stack">
      <h1>Order 1042</h1>
      <a11y-tabs>
        <div a11y-tab-list aria-label="Order">
          <button a11y-tab="items">Items</button>
          <button a11y-tab="payment">Payment</button>
        </div>
        <div a11y-tab-panel="items">One desk lamp</div>
        <div a11y-tab-panel="payment"><h2>Card</h2> <label class="field">Card number <input></label></div>
      </a11y-tabs>
      <a11y-accordion heading-level="2">
        <a11y-accordion-item title="Returns"><h3>Refunds</h3> Within 30 days <button>Start a return</button></a11y-accordion-item>
        <a11y-accordion-item title="Warranty" expanded>Five years</a11y-accordion-item>
      </a11y-accordion>
      <form a11y-form class="stack" aria-label="Delivery">
        <a11y-field label="Recipient" hint="As on the door"><input required></a11y-field>
        <a11y-combobox label="City" options.bind="['Bergen', 'Oslo']"></a11y-combobox>
      </form>
      <div>
        <a11y-menu>
          <button au-slot="trigger">More</button>
          <a11y-menu-item>Print</a11y-menu-item>
          <a11y-menu-item>Archive</a11y-menu-item>
        </a11y-menu>
      </div>
      <div><button click.trigger="asking = true">Cancel order</button></div>
      <div><button click.trigger="announcer.announce('Changes saved')">Save</button></div>
      <p>End of the order</p>
      <a11y-modal-dialog open.bind="asking" title="Are you sure?" dismiss="escape">
        <p>The lamp has been packed.</p>
        <div><button click.trigger="asking = false">Keep it</button></div>
      </a11y-modal-dialog>
    </main>`,
});
