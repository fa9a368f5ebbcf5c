import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FormConfiguration } from '@aurelia-a11y/form';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import type { StoryContext } from '@storybook/html-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { opensDialog, patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'combobox',
  title: 'Controls/Combobox',
  parameters: {
    argDescriptions: {
      delay: 'How long the pretend server takes, in milliseconds.',
      fails: 'Whether the pretend server fails.',
    },
  },
} satisfies Meta;

const story = storiesWith(ComboboxConfiguration);

const cities = [
  'Århus',
  'Bogotá',
  'Cape Town',
  'Kraków',
  'Łódź',
  'Málaga',
  'Montréal',
  'Osaka',
  'Reykjavík',
  'São Paulo',
  'Zürich',
];

const people = [
  { id: 1, name: 'Amara Okafor', team: 'Billing' },
  { id: 2, name: 'Björn Lindqvist', team: 'Delivery' },
  { id: 3, name: 'Chloé Martin', team: 'On leave', disabled: true },
  { id: 4, name: 'Diego Álvarez', team: 'Returns' },
  { id: 5, name: 'Mei Tanaka', team: 'Billing' },
];

/** A play function that presses keys in the combobox, and waits for a text in its popup. */
function shows(keys: string, text: string): (context: StoryContext) => Promise<void> {
  return async ({ userEvent }) => {
    (await screen.findByRole('combobox', {}, patience)).focus();
    await userEvent.keyboard(keys);
    await waitFor(() => expect(document.querySelector('.a11y-combobox-popup')).toHaveTextContent(text), patience);
  };
}

/** Typing narrows the list, blind to case and accents: try "lodz". */
export const Basic = story({
  args: { label: 'Office', placeholder: 'Search cities', selectOnly: false, disabled: false, cities },
  template: `
    <div class="stack">
      <a11y-combobox label.bind="label" placeholder.bind="placeholder" options.bind="cities" value.bind="city"
        select-only.bind="selectOnly" disabled.bind="disabled"></a11y-combobox>
      <p class="muted">Chosen: \${city || 'nothing yet'}</p>
    </div>`,
});

/** In place of a `<select>`, in a field of a form that submits and resets. */
export const SelectOnly = story({
  register: [FormConfiguration],
  args: { priorities: ['Low', 'Normal', 'High', 'Urgent'], priority: 'Normal' },
  template: `
    <form a11y-form a11y-submit.trigger="saved = priority" class="stack">
      <a11y-field label="Priority" hint="Urgent tickets page the person on call.">
        <a11y-combobox select-only name="priority" options.bind="priorities" value.bind="priority"></a11y-combobox>
      </a11y-field>
      <div class="row"><button data-variant="primary">Save</button> <button type="reset">Reset</button></div>
      <p class="muted" if.bind="saved">Saved as \${saved}.</p>
    </form>`,
});

/** Each choice is a chip, and the value holds ids. Left leads to the chips, and Backspace removes the last. */
export const Multiple = story({
  args: { people, ids: [1, 5], selectOnly: false },
  template: `
    <div class="stack">
      <a11y-combobox label="Watchers" multiple auto-highlight options.bind="people" value.bind="ids" value-of="id"
        group-of="team" placeholder="Search people" select-only.bind="selectOnly"></a11y-combobox>
      <p class="muted">Ids: \${ids.join(', ') || 'none'}</p>
    </div>`,
});

/** The list stays open for the next choice. */
export const MultipleOpen = story({
  tags: ['!dev'],
  args: { people, ids: [1, 2, 5] },
  template: `
    <a11y-combobox label="Watchers" multiple select-only options.bind="people" value.bind="ids" value-of="id"
      group-of="team"></a11y-combobox>`,
  play: shows('{ArrowDown}', 'Returns'),
});

/** Enter or a comma adds a tag, and a pasted list is split. */
export const Tags = story({
  args: { tags: ['refund', 'second reminder'] },
  template: `<a11y-combobox label="Tags" multiple free-text value.bind="tags"></a11y-combobox>`,
});

/** Any text is a value. The rest of a known city is filled in: try "mo". */
export const FreeText = story({
  args: { cities },
  template: `
    <div class="stack">
      <a11y-combobox label="City" free-text inline autocomplete="address-level2" options.bind="cities"
        value.bind="city"></a11y-combobox>
      <p class="muted">Value: \${city || 'nothing yet'}</p>
    </div>`,
});

class Directory {
  delay = 0;
  fails = false;
  find = async (query: string, signal: AbortSignal): Promise<typeof people> => {
    await new Promise(done => setTimeout(done, this.delay));
    signal.throwIfAborted();
    if (this.fails) throw new Error('The server is down.');
    return people.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  };
}

const serverSearch = {
  component: Directory,
  template: `
    <a11y-combobox label="Assignee" placeholder="Search people" options.bind="find" value.bind="assignee" matcher.bind="(a, b) => a.id === b.id">
      <span au-slot="option" class="row spread">\${$host.option.name} <span>\${$host.option.team}</span></span>
    </a11y-combobox>`,
};

/** A function finds the options, and the `option` slot draws them. The controls make the server slow, or make it fail. */
export const FromAServer = story({ ...serverSearch, args: { delay: 400, fails: false } });

/** Only the options in view are rendered. */
export const TenThousand = story({
  component: class {
    orders = Array.from({ length: 10_000 }, (_, index) => `Order ${index + 1}, ${cities[index % cities.length]}`);
  },
  template: `<a11y-combobox label="Order" placeholder="Number or city" options.bind="orders"></a11y-combobox>`,
});

/** The list opens above the dialog, and Escape closes it first. */
export const InADialog = story({
  register: [ModalDialogConfiguration],
  args: { people, owner: people[1] },
  template: `
    <button click.trigger="editing = true">Reassign</button>
    <a11y-modal-dialog open.bind="editing" title="Reassign the ticket">
      <a11y-combobox label="Assignee" options.bind="people" value.bind="owner" matcher.bind="(a, b) => a.id === b.id"></a11y-combobox>
      <div au-slot="footer"><button data-variant="primary" click.trigger="editing = false">Done</button></div>
    </a11y-modal-dialog>`,
  async play(context) {
    await opensDialog('Reassign')(context);
    await shows('{ArrowDown}{ArrowUp}', 'Mei Tanaka')(context);
  },
});

/** The list is still on its way. */
export const Loading = story({
  ...serverSearch,
  args: { delay: 600_000 },
  play: shows('{ArrowDown}', 'Loading options'),
});

/** The typed text is kept, and Down tries again. */
export const Failed = story({ ...serverSearch, args: { fails: true }, play: shows('mei', 'could not be loaded') });

/** The layout mirrors with the text's direction. */
export const RightToLeft = story({
  args: { cities: ['القاهرة', 'الرباط', 'بيروت', 'تونس', 'عمّان', 'مسقط'], city: 'بيروت' },
  template: `
    <div dir="rtl" lang="ar">
      <a11y-combobox label="المدينة" select-only options.bind="cities" value.bind="city"></a11y-combobox>
    </div>`,
  play: shows('{ArrowDown}{ArrowDown}', 'مسقط'),
});
