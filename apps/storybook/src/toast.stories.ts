import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { resolve } from '@aurelia/kernel';
import { expect, screen, waitFor } from 'storybook/test';
import { opensDialog, patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'toast',
  title: 'Layers/Toast',
  // Toasts take a corner of the page, and F6.
  parameters: {
    docs: { story: { inline: false, height: '20rem' } },
    argDescriptions: {
      message: 'The text of the toast.',
      kind: 'Sets its icon, its colour and how urgently it is spoken.',
      duration: 'How long it stays, in milliseconds.',
      files: 'How many files the pretend upload has.',
    },
  },
} satisfies Meta;

const story = storiesWith(ToastConfiguration);

class WithToasts {
  readonly toasts = resolve(IToasts);
}

const toastShows = (name: RegExp): Promise<void> =>
  waitFor(() => expect(screen.getByRole('group', { name })).toBeVisible(), patience);

/** A toast is spoken once, takes no focus, and waits while the pointer or focus is on it. */
export const Basic = story({
  args: { message: 'Changes saved', kind: 'success', duration: 5000 },
  argTypes: { kind: { control: 'inline-radio', options: ['info', 'success', 'warning', 'error'] } },
  component: WithToasts,
  template: `<button click.trigger="toasts.show({ message, kind, duration })">Save</button>`,
});

/** Each kind has its own shape and spoken name. */
export const Kinds = story({
  component: class extends WithToasts {
    showAll(): void {
      this.toasts.show({ message: 'A new version is ready', duration: 0 });
      this.toasts.show({ message: 'Invoice sent', kind: 'success', duration: 0 });
      this.toasts.show({ message: 'Storage is almost full', kind: 'warning', duration: 0 });
      this.toasts.show({
        message: 'The report could not be exported',
        kind: 'error',
        action: { label: 'Retry', run: () => this.toasts.clear() },
      });
    }
  },
  template: `<button click.trigger="showAll()">Show every kind</button>`,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Show every kind' }));
    await toastShows(/report/);
  },
});

/** A toast with an action stays until it is dismissed. F6 goes to it, and focus comes back afterwards. */
export const Undo = story({
  component: class extends WithToasts {
    inbox = 12;

    archive(): void {
      this.inbox--;
      this.toasts.show({ message: 'Conversation archived', action: { label: 'Undo', run: () => this.inbox++ } });
    }
  },
  template: `
    <div class="card row spread">
      <span>Conversations in the inbox: \${inbox}</span>
      <button click.trigger="archive()">Archive</button>
    </div>`,
});

/** One toast follows a task from start to end. */
export const Updating = story({
  component: class extends WithToasts {
    publish(): void {
      const toast = this.toasts.show({ message: 'Publishing the site', duration: Infinity });
      setTimeout(() => toast.update({ message: 'The site is live', kind: 'success', duration: 5000 }), 2000);
    }
  },
  template: `<button click.trigger="publish()">Publish</button>`,
});

/** Five are on screen at most. The rest wait their turn, and are spoken when it comes. */
export const Queue = story({
  args: { files: 8 },
  component: class extends WithToasts {
    declare files: number;

    upload(): void {
      for (let file = 1; file <= this.files; file++)
        this.toasts.show({ message: `photo-${file}.jpg uploaded`, kind: 'success' });
    }
  },
  template: `<button click.trigger="upload()">Upload photos</button>`,
});

const overADialog = {
  register: [ModalDialogConfiguration],
  component: class extends WithToasts {
    members = 4;

    invite(): void {
      this.members++;
      this.toasts.show({ message: 'Invitation sent', action: { label: 'Undo', run: () => this.members-- } });
    }
  },
  template: `
    <button click.trigger="sharing = true">Share</button>

    <a11y-modal-dialog open.bind="sharing" title="Sharing options">
      <div class="row spread">
        <span>Members: \${members}</span>
        <button click.trigger="invite()">Invite Sam</button>
      </div>
    </a11y-modal-dialog>`,
};

/** Under a modal a toast is on top and usable, and it outlives the modal. */
export const OverADialog = story(overADialog);

/** The dialog with its toast showing. */
export const OverADialogOpen = story({
  ...overADialog,
  tags: ['!dev'],
  play: async context => {
    await opensDialog('Share')(context);
    await context.userEvent.click(screen.getByRole('button', { name: 'Invite Sam' }));
    await toastShows(/Invitation sent/);
  },
});

/** Toasts follow the direction of the page. */
export const RightToLeft = story({
  globals: { direction: 'rtl' },
  component: class extends WithToasts {
    archived = 0;

    archive(): void {
      this.archived++;
      this.toasts.show({ message: 'تمت أرشفة المحادثة', action: { label: 'تراجع', run: () => this.archived-- } });
    }
  },
  template: `<button lang="ar" click.trigger="archive()">أرشفة</button>`,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await toastShows(/المحادثة/);
  },
});
