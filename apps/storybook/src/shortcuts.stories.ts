import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IShortcuts, type ShortcutChoices, ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { type IDisposable, resolve } from '@aurelia/kernel';
import { screen } from 'storybook/test';
import { opensDialog, patience } from './support/play.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'shortcuts',
  title: 'Whole apps/Shortcuts',
  parameters: {
    docs: { story: { inline: false, height: '28rem' } },
    argDescriptions: {
      canArchive: 'Whether the button is enabled. A disabled one ignores its shortcut.',
    },
  },
} satisfies Meta;

const story = storiesWith(ShortcutsConfiguration, ModalDialogConfiguration);

class Mailbox {
  readonly shortcuts = resolve(IShortcuts);
  last = 'nothing yet';
  private handle?: IDisposable;

  attached(): void {
    this.handle = this.shortcuts.register({
      keys: 'g i',
      description: 'Go to the inbox',
      run: () => (this.last = 'went to the inbox'),
    });
  }

  detaching(): void {
    this.handle?.dispose();
  }
}

const basic: StoryDefinition = {
  component: Mailbox,
  args: { archiveKeys: 'e', canArchive: true },
  template: `
    <div class="stack">
      <div class="row">
        <button a11y-shortcut="$mod+k" click.trigger="last = 'started a message'">Compose</button>
        <button a11y-shortcut.bind="archiveKeys" disabled.bind="!canArchive" click.trigger="last = 'archived'">Archive</button>
        <button data-variant="ghost" click.trigger="shortcuts.showHelp()">Help</button>
      </div>
      <label class="field">Search <input a11y-shortcut="/"></label>
      <p class="muted" role="status">Last action: \${last}</p>
    </div>`,
};

const rightToLeft: StoryDefinition = {
  component: class {
    readonly shortcuts = resolve(IShortcuts);
  },
  globals: { locale: 'ar' },
  template: `
    <div dir="rtl" lang="ar" class="row">
      <button a11y-shortcut="$mod+k">رسالة جديدة</button>
      <button a11y-shortcut="e">أرشفة</button>
      <button data-variant="ghost" click.trigger="shortcuts.showHelp()">مساعدة</button>
    </div>`,
};

/** Try E, /, G then I, and Ctrl+K. Ctrl+/ opens the help dialog. On a Mac, use Command for Ctrl. */
export const Basic = story(basic);
export const HelpOpen = story({ ...basic, tags: ['!dev'], play: opensDialog('Help') });

/** Keys that another shortcut has are refused. */
export const Remapping = story({
  ...basic,
  async play(context) {
    await opensDialog('Help')(context);
    await context.userEvent.click(screen.getByRole('button', { name: 'Change Archive' }));
    await screen.findByRole('textbox', { name: /Archive/ }, patience);
    await context.userEvent.keyboard('{Control>}k{/Control}');
    await screen.findByText(/already used/, { selector: 'p' }, patience);
  },
});

/** Page shortcuts sleep under a modal, and those inside it work. This one opts in to running from the text field. */
export const InADialog = story({
  template: `
    <button a11y-shortcut="r" click.trigger="replying = true">Reply</button>

    <a11y-modal-dialog open.bind="replying" title="Your reply" description="Ctrl+Enter sends it.">
      <label class="field">Message <textarea rows="4"></textarea></label>
      <div au-slot="footer">
        <button data-variant="primary" a11y-shortcut="keys: $mod+Enter; in-fields: true" click.trigger="replying = false">Send</button>
      </div>
    </a11y-modal-dialog>`,
});

/** The user's choices are plain data, which the app saves wherever it likes. */
export const SavedChoices = story({
  component: class {
    readonly shortcuts = resolve(IShortcuts);

    describe(choices: ShortcutChoices): string {
      return JSON.stringify(choices, null, 1);
    }
  },
  register: [ShortcutsConfiguration.customize({ choices: { remapped: { star: 'Alt+s' } } })],
  template: `
    <div class="stack">
      <div class="row">
        <button a11y-shortcut="keys: s; id: star" aria-pressed.bind="!!starred" click.trigger="starred = !starred">Star</button>
        <button data-variant="ghost" click.trigger="shortcuts.showHelp()">Help</button>
      </div>
      <p class="card"><code>\${describe(shortcuts.choices)}</code></p>
    </div>`,
});

/** The help dialog takes its direction from the control that opens it. */
export const RightToLeft = story(rightToLeft);
export const RightToLeftOpen = story({ ...rightToLeft, tags: ['!dev'], play: opensDialog('مساعدة') });
