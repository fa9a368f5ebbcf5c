import { FocusConfiguration, IFocusManager } from '@aurelia-a11y/focus';
import { resolve } from '@aurelia/kernel';
import { expect, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'focus',
  title: 'Foundations/Focus',
  parameters: {
    argDescriptions: {
      files: 'The rows of the list.',
      target: 'The selector of what takes focus.',
    },
  },
} satisfies Meta;

const story = storiesWith(FocusConfiguration);

/** One property shows the field and focuses it. Leaving the field writes `false` back. */
export const Basic = story({
  args: { searching: false },
  template: `
    <div class="stack">
      <button click.trigger="searching = true">Search tickets</button>
      <label class="field" show.bind="searching">Keyword <input type="search" a11y-focus.bind="searching"></label>
    </div>`,
});

const trap: StoryDefinition = {
  args: { restore: true },
  template: `
    <div class="stack">
      <button click.trigger="editing = true">Edit contact</button>
      <div if.bind="editing" a11y-focus-trap="restore.bind: restore" role="group" aria-label="Contact" class="card stack">
        <label class="field">Email <input type="email" value="desk@example.com"></label>
        <div class="row">
          <button click.trigger="paying = true">Add a bank account</button>
          <button data-variant="primary" click.trigger="editing = false">Done</button>
        </div>
        <div if.bind="paying" a11y-focus-trap role="group" aria-label="Bank account" class="card stack">
          <label class="field">Account number <input inputmode="numeric"></label>
          <button click.trigger="paying = false">Add</button>
        </div>
      </div>
    </div>`,
};

/** Tab stays inside, and focus returns when the trap goes. Traps nest. Always give the user a way out. */
export const Trap = story(trap);

export const NestedTrapsActive = story({
  ...trap,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Edit contact' }));
    await userEvent.click(await canvas.findByRole('button', { name: 'Add a bank account' }, patience));
    await waitFor(() => expect(canvas.getByRole('textbox', { name: 'Account number' })).toHaveFocus(), patience);
  },
});

const rovingControls: Partial<StoryDefinition> = {
  args: { orientation: 'horizontal', wrap: true, typeahead: false },
  argTypes: { orientation: { control: 'inline-radio', options: ['horizontal', 'vertical', 'both'] } },
};

/** One Tab stop, with arrows, Home and End inside it. The roles are yours. */
export const Roving = story({
  ...rovingControls,
  component: class {
    formats = [
      { name: 'Bold', on: true },
      { name: 'Italic', on: false },
      { name: 'Underline', on: false },
    ];
  },
  template: `
    <div class="stack">
      <div role="toolbar" aria-label="Format" class="row"
        a11y-roving="orientation.bind: orientation; wrap.bind: wrap; typeahead.bind: typeahead">
        <button repeat.for="format of formats" a11y-roving-item aria-pressed.bind="format.on" click.trigger="format.on = !format.on">
          \${format.name}
        </button>
      </div>
      <label class="field">Reply <textarea rows="3"></textarea></label>
    </div>`,
});

/** Remove a row, and focus goes to the same button in the next. Remove the last, and it goes to the fallback. */
export const Keeper = story({
  args: { files: ['invoice.pdf', 'floor-plan.png', 'notes.txt'] },
  component: class {
    declare files: string[];
    private count = 0;

    attach(): void {
      this.files.push(`scan-${++this.count}.pdf`);
    }
  },
  template: `
    <div class="stack">
      <ul class="list" aria-label="Attachments" a11y-focus-keeper="#attach">
        <li repeat.for="file of files" class="row spread">
          \${file}
          <button data-variant="ghost" aria-label="Remove \${file}" click.trigger="files.splice($index, 1)">Remove</button>
        </li>
      </ul>
      <button id="attach" click.trigger="attach()">Attach a file</button>
    </div>`,
});

const skipLink: StoryDefinition = {
  args: { target: 'main' },
  parameters: { docs: { story: { inline: false, height: '14rem' } } },
  template: `
    <div class="stack">
      <a11y-skip-link target.bind="target"></a11y-skip-link>
      <nav aria-label="Site" class="row" style="gap: 1rem">
        <a href="#tickets" click.trigger:prevent>Tickets</a>
        <a href="#reports" click.trigger:prevent>Reports</a>
        <a href="#settings" click.trigger:prevent>Settings</a>
      </nav>
      <main class="card stack">
        <h1>Tickets</h1>
        <button data-variant="primary">New ticket</button>
      </main>
    </div>`,
};

/** The link shows at the first Tab, and moves focus with no change of route. */
export const SkipLink = story(skipLink);

export const SkipLinkFocused = story({
  ...skipLink,
  play: async ({ canvas, userEvent }) => {
    await userEvent.tab();
    await expect(canvas.getAllByRole('link')[0]).toHaveFocus();
  },
});

/** Bindings can follow `activeElement` and `modality` of `IFocusManager`. */
export const Manager = story({
  args: { target: '#city' },
  argTypes: { target: { control: 'inline-radio', options: ['#street', '#city'] } },
  component: class {
    readonly manager = resolve(IFocusManager);
  },
  template: `
    <div class="stack">
      <button id="move" click.trigger="manager.focus(target)">Focus \${target}</button>
      <label class="field">Street <input id="street"></label>
      <label class="field">City <input id="city"></label>
      <p class="muted">Focus is on \${manager.activeElement.id || 'something else'}. The last input was by \${manager.modality}.</p>
    </div>`,
});

/** Arrows follow the visual order. */
export const RightToLeft = story({
  ...rovingControls,
  template: `
    <div dir="rtl" lang="he" role="toolbar" aria-label="עריכה" class="row"
      a11y-roving="orientation.bind: orientation; wrap.bind: wrap; typeahead.bind: typeahead">
      <button a11y-roving-item>גזירה</button>
      <button a11y-roving-item>העתקה</button>
      <button a11y-roving-item>הדבקה</button>
    </div>`,
});
