import { Announcement, IAnnouncer, LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IEventAggregator, resolve } from '@aurelia/kernel';
import { expect, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'live-region',
  title: 'Foundations/Live region',
  args: { politeness: 'polite' },
  argTypes: { politeness: { control: 'inline-radio', options: ['polite', 'assertive'] } },
  parameters: {
    argDescriptions: {
      message: 'The text to announce.',
    },
  },
} satisfies Meta;

const story = storiesWith(LiveRegionConfiguration);

/** `IAnnouncer` speaks each message, a repeated one too. Nothing shows on screen: open the story and watch the Screen reader log panel. */
export const Basic = story({
  args: { message: 'Draft saved' },
  component: class {
    readonly announcer = resolve(IAnnouncer);
  },
  template: `
    <div class="row">
      <button click.trigger="announcer.announce(message, { politeness })">Save draft</button>
      <button click.trigger="[announcer.announce('Message sent', { politeness }), announcer.announce('Inbox is empty', { politeness })]">
        Send
      </button>
    </div>`,
});

const search = {
  args: { visible: true },
  component: class {
    query = '';
    private readonly cities = ['Lima', 'Lisbon', 'Lyon', 'Osaka', 'Oslo'];

    get matches(): string[] {
      return this.cities.filter(city => city.toLowerCase().includes(this.query.toLowerCase()));
    }
  },
  template: `
    <div class="stack">
      <label class="field">Find an office <input type="search" value.bind="query & debounce:300"></label>
      <a11y-live-region message="Offices found: \${matches.length}" politeness.bind="politeness" visible.bind="visible"></a11y-live-region>
      <ul class="list"><li repeat.for="city of matches">\${city}</li></ul>
    </div>`,
};

/** The element announces each change of `message`, and `visible` shows it too. */
export const SearchResults = story(search);

/** The message after a search. */
export const SearchResultsFiltered = story({
  ...search,
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('searchbox'), 'os');
    await waitFor(() => expect(canvas.getByText('Offices found: 2')).toBeVisible(), patience);
  },
});

/** A waiting message gives way to a newer one with the same `key`, so quick presses do not pile up. */
export const Keyed = story({
  component: class {
    declare politeness: 'polite' | 'assertive';
    seats = 2;
    private readonly announcer = resolve(IAnnouncer);

    change(step: number): void {
      this.seats = Math.max(0, this.seats + step);
      this.announcer.announce(`Seats: ${this.seats}`, { key: 'seats', politeness: this.politeness });
    }
  },
  template: `
    <div class="card row spread">
      <span>Seats: \${seats}</span>
      <div class="row">
        <button click.trigger="change(-1)">Remove a seat</button>
        <button click.trigger="change(1)">Add a seat</button>
      </div>
    </div>`,
});

/** Code that knows nothing of the page can publish `new Announcement(text)` on `IEventAggregator`. */
export const Published = story({
  args: { politeness: 'assertive' },
  component: class {
    declare politeness: 'polite' | 'assertive';
    private readonly events = resolve(IEventAggregator);

    disconnect(): void {
      this.events.publish(new Announcement('The connection was lost', this.politeness));
    }
  },
  template: `<button click.trigger="disconnect()">Go offline</button>`,
});

/** Messages are spoken while a modal is open, and just after it closes. */
export const InsideADialog = story({
  register: [ModalDialogConfiguration],
  component: class {
    readonly announcer = resolve(IAnnouncer);
  },
  template: `
    <button click.trigger="sharing = true">Share</button>

    <a11y-modal-dialog open.bind="sharing" title="Sharing options" a11y-closed.trigger="announcer.announce('Sharing settings saved', { politeness })">
      <button click.trigger="announcer.announce('Invitation sent', { politeness })">Invite the support team</button>
    </a11y-modal-dialog>`,
});

/** The same holds in a `<dialog>` that the app opens itself. Opening it again repeats nothing. */
export const InsideANativeDialog = story({
  component: class {
    readonly announcer = resolve(IAnnouncer);
  },
  template: `
    <button click.trigger="dialog.showModal()">Share</button>

    <dialog ref="dialog" class="card" aria-label="Share">
      <div class="row">
        <button click.trigger="announcer.announce('Link copied', { politeness })">Copy the link</button>
        <button click.trigger="[announcer.announce('Sharing settings saved', { politeness }), dialog.close()]">Done</button>
      </div>
    </dialog>`,
});

/** Text in any direction. */
export const RightToLeft = story({
  component: class {
    count = 1;
  },
  template: `
    <div dir="rtl" lang="ar" class="stack">
      <button click.trigger="count = count + 1">أضف إلى السلة</button>
      <a11y-live-region message="المنتجات في السلة: \${count}" politeness.bind="politeness" visible></a11y-live-region>
    </div>`,
});
