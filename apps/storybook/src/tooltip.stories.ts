import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import type { StoryContext } from '@storybook/html-vite';
import { screen } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'tooltip',
  title: 'Layers/Tooltip',
  args: { placement: 'bottom' },
  argTypes: { placement: { control: 'inline-radio', options: ['top', 'bottom', 'start', 'end'] } },
  parameters: {
    argDescriptions: {
      placement: 'The side on which it appears, where there is room.',
    },
  },
} satisfies Meta;

const story = storiesWith(TooltipConfiguration);

async function hoversFirstButton({ canvas, userEvent }: StoryContext): Promise<void> {
  const [first] = await canvas.findAllByRole('button', {}, patience);
  await userEvent.hover(first!);
  await screen.findByRole('tooltip', {}, patience);
}

const basic: StoryDefinition = {
  args: { text: 'Hides the ticket until tomorrow' },
  template: `
    <div class="row">
      <button a11y-tooltip.bind="text" data-tooltip-placement.bind="placement">Snooze</button>
      <button a11y-tooltip="Print" data-tooltip-placement.bind="placement">
        <svg aria-hidden="true" width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linejoin="round">
          <path d="M4.5 5.5v-4h7v4m-7 6.5h-3v-6.5h13v6.5h-3m-7-2.5h7v5h-7z"></path>
        </svg>
      </button>
    </div>`,
};

/** It describes a button that has a name, and names one that has only an icon. */
export const Basic = story(basic);

/** The pointer can move onto it, and Escape hides it. */
export const Open = story({ ...basic, tags: ['!dev'], play: hoversFirstButton });

/** An arrow tells apart controls that stand close together. */
export const Arrow = story({
  template: `
    <div class="row">
      <button a11y-tooltip="Hides the ticket until tomorrow" data-tooltip-arrow data-tooltip-placement.bind="placement">Snooze</button>
      <button>Reply</button>
    </div>`,
  play: hoversFirstButton,
});

/** With `aria-disabled` in place of `disabled`, keyboard users can reach the reason too. */
export const Disabled = story({
  template: `
    <button aria-disabled="true" data-tooltip-placement.bind="placement"
      a11y-tooltip="Not yet: a ticket needs an assignee and a reply to the customer before it can be closed.">Close ticket</button>`,
  play: hoversFirstButton,
});

/** It is read after the field's own hint. */
export const Field = story({
  template: `
    <div class="stack">
      <label class="field">Order number
        <input aria-describedby="order-hint" a11y-tooltip="Top right on the receipt" data-tooltip-placement.bind="placement">
      </label>
      <p id="order-hint" class="muted">Eight digits.</p>
    </div>`,
});

/** The text follows its binding, also while it shows. */
export const Dynamic = story({
  template: `
    <button click.trigger="watching = !watching" data-tooltip-placement.bind="placement"
      a11y-tooltip="\${watching ? 'Stops the emails' : 'Emails you each reply'}">\${watching ? 'Unwatch' : 'Watch'}</button>`,
});

/** `start` and `end` mirror with the text. */
export const RightToLeft = story({
  args: { placement: 'end' },
  template: `
    <div dir="rtl" lang="ar">
      <button a11y-tooltip="يخفي التذكرة حتى الغد" data-tooltip-placement.bind="placement">تأجيل</button>
    </div>`,
  play: hoversFirstButton,
});
