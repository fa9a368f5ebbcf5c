import { DateConfiguration } from '@aurelia-a11y/date';
import { FormConfiguration } from '@aurelia-a11y/form';
import type { StoryContext } from '@storybook/html-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'date', title: 'Controls/Date and time' } satisfies Meta;

const story = storiesWith(DateConfiguration);

async function opensCalendar({ userEvent }: StoryContext): Promise<void> {
  await userEvent.click(await screen.findByRole('button', { name: 'Choose date' }, patience));
  await waitFor(() => expect(document.activeElement).toHaveAttribute('data-date'), patience);
}

const basic = {
  args: { label: 'Delivery date', locale: 'en-US', readonly: false, disabled: false },
  template: `
    <div class="stack">
      <a11y-date-field label.bind="label" locale.bind="locale" readonly.bind="readonly" disabled.bind="disabled"
        value.bind="day"></a11y-date-field>
      <p class="muted">Value: \${day || 'none yet'}</p>
    </div>`,
};

/** Type or paste a date in any common way: try "12 march 25", "03122025" and "2/31/2025". */
export const Basic = story(basic);

export const Open = story({ ...basic, tags: ['!dev'], play: opensCalendar });

/** Text that has no single reading stays, and a message names the cause. */
export const Refused = story({
  ...basic,
  async play({ userEvent }) {
    await userEvent.type(await screen.findByRole('textbox', {}, patience), '31/12/2025{Enter}');
    await screen.findByText(/There is no such month/, {}, patience);
  },
});

/** The limits settle the century of a short year: "1/2/30" is in 1930. */
export const DateOfBirth = story({
  register: [FormConfiguration],
  args: { min: '1900-01-01', max: '2025-12-31' },
  template: `
    <form a11y-form a11y-submit.trigger="saved = born" class="stack">
      <a11y-field label="Date of birth" hint="As it stands in your passport.">
        <a11y-date-field name="born" autocomplete="bday" required min.bind="min" max.bind="max"
          value.bind="born"></a11y-date-field>
      </a11y-field>
      <div class="row"><button data-variant="primary">Save</button> <button type="reset">Reset</button></div>
      <p class="muted" if.bind="saved">Saved as \${saved}.</p>
    </form>`,
});

class Hotel {
  isFull = (day: string): boolean => day >= '2025-03-20' && day <= '2025-03-22';
}

const range = {
  component: Hotel,
  args: { start: '2025-03-10', end: '2025-03-14', months: 2, allowGaps: false },
  template: `
    <a11y-date-range label="Stay" start.bind="start" end.bind="end" months.bind="months" is-unavailable.bind="isFull"
      allow-gaps.bind="allowGaps"></a11y-date-range>`,
};

/** Two inputs and one calendar. The hotel is full from 20 to 22 March. */
export const Range = story(range);

export const RangeOpen = story({ ...range, tags: ['!dev'], play: opensCalendar });

/** Try "930", "9.30" and "2p". The up and down arrows step by a quarter of an hour. */
export const Time = story({
  args: { min: '08:00', max: '18:00', step: 900, hourCycle: '12' },
  template: `
    <div class="stack">
      <a11y-time-field label="Pick-up time" min.bind="min" max.bind="max" step.bind="step" hour-cycle.bind="hourCycle"
        value.bind="time"></a11y-time-field>
      <p class="muted">Value: \${time || 'none yet'}</p>
    </div>`,
});

class Closed {
  isClosed = (day: string): boolean => new Date(day).getUTCDay() === 0 || day === '2025-03-12';
}

/** Arrows move by day and week, and Page keys by month. Sundays and 12 March are unavailable. */
export const Calendar = story({
  component: Closed,
  args: { day: '2025-03-11' },
  template: `<a11y-calendar label="Delivery day" value.bind="day" min="2025-03-04" is-unavailable.bind="isClosed"></a11y-calendar>`,
});

/** Two picks, in either order, choose a range. Escape gives it up after the first. */
export const RangeCalendar = story({
  args: { start: '2025-03-26', end: '2025-04-04', months: 2 },
  template: `<a11y-calendar label="Stay" range start.bind="start" end.bind="end" months.bind="months"></a11y-calendar>`,
});
