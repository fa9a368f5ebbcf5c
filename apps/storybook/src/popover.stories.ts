import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { opensPopup } from './support/play-popup.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'popover',
  title: 'Layers/Popover',
  args: { placement: 'bottom-start' },
  argTypes: {
    placement: { control: 'select', options: ['bottom-start', 'bottom', 'bottom-end', 'top', 'start', 'end'] },
  },
} satisfies Meta;

const story = storiesWith(PopoverConfiguration, ModalDialogConfiguration);

const basic: StoryDefinition = {
  args: { label: 'Filter tickets' },
  template: `
    <a11y-popover label.bind="label" open.bind="filtering" placement.bind="placement">
      <button au-slot="trigger">Filters</button>
      <form class="stack" submit.trigger="filtering = false">
        <label class="field">Customer <input></label>
        <label><input type="checkbox" checked> Waiting for a reply</label>
        <button data-variant="primary">Apply</button>
      </form>
    </a11y-popover>`,
};

/** A small form beside the button that opens it. */
export const Basic = story(basic);

/** Focus starts on the first control. */
export const Open = story({ ...basic, tags: ['!dev'], play: opensPopup('Filters') });

/** The arrow keeps pointing at the trigger when the popover flips or shifts. */
export const Arrow = story({
  template: `
    <a11y-popover arrow placement.bind="placement">
      <button au-slot="trigger">Who can see it?</button>
      <p>Anyone on your team who has the link.</p>
    </a11y-popover>`,
  play: opensPopup('Who can see it?'),
});

/** Escape closes one popover at a time. One that holds only text takes focus itself. */
export const Nested = story({
  template: `
    <a11y-popover label="Share this ticket" placement.bind="placement">
      <button au-slot="trigger">Share</button>
      <div class="stack">
        <label class="field">Link <input readonly value="desk.example/t/1042"></label>
        <a11y-popover>
          <button au-slot="trigger">Who can see it?</button>
          <p>Anyone on your team who has the link. Customers cannot open it.</p>
        </a11y-popover>
      </div>
    </a11y-popover>`,
  play: opensPopup('Share', 'Who can see it?'),
});

/** It follows its content as that grows, and keeps focus when the focused control goes. */
export const Dynamic = story({
  component: class {
    watchers = ['Amara Okafor', 'Jonas Lindqvist', 'Mei Tanaka'];
  },
  template: `
    <a11y-popover label="Watchers" placement.bind="placement">
      <button au-slot="trigger">Watchers (\${watchers.length})</button>
      <div class="stack">
        <div class="row spread" repeat.for="name of watchers">
          \${name}
          <button aria-label="Remove \${name}" click.trigger="watchers.splice($index, 1)">Remove</button>
        </div>
        <p if.bind="!watchers.length">Nobody is watching.</p>
      </div>
    </a11y-popover>`,
});

/** The dialog does not clip it, and Escape closes the popover first. */
export const InDialog = story({
  template: `
    <button click.trigger="editing = true">Edit ticket</button>

    <a11y-modal-dialog open.bind="editing" title="Edit ticket">
      <a11y-popover label="Due date" placement.bind="placement">
        <button au-slot="trigger">Set a due date</button>
        <label class="field">Days from now <input type="number" value="3"></label>
      </a11y-popover>
    </a11y-modal-dialog>`,
});

/** Sides and edges mirror with the text. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar">
      <a11y-popover placement.bind="placement">
        <button au-slot="trigger">تصفية</button>
        <div class="stack">
          <label class="field">العميل <input></label>
          <label><input type="checkbox" checked> في انتظار الرد</label>
        </div>
      </a11y-popover>
    </div>`,
  play: opensPopup('تصفية'),
});
