import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { type DialogCloseResult, IDialogController, IDialogService } from '@aurelia/dialog';
import { resolve } from '@aurelia/kernel';
import { opensDialog } from './support/play.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'modal-dialog',
  title: 'Layers/Modal dialog',
  args: { placement: 'center', dismiss: 'any' },
  argTypes: {
    placement: { control: 'inline-radio', options: ['center', 'start', 'end', 'bottom'] },
    dismiss: { control: 'inline-radio', options: ['any', 'escape', 'none'] },
  },
  parameters: {
    argDescriptions: {
      destructive: 'Marks the confirm as dangerous, so that it starts on Cancel.',
    },
  },
} satisfies Meta;

const story = storiesWith(ModalDialogConfiguration);

const basic: StoryDefinition = {
  args: { title: 'Delivery address', description: 'We send your orders here.' },
  template: `
    <button click.trigger="editing = true">Edit address</button>

    <a11y-modal-dialog open.bind="editing" title.bind="title" description.bind="description"
      placement.bind="placement" dismiss.bind="dismiss">
      <div class="stack">
        <label class="field">Street <input value="12 Harbour Road"></label>
        <label class="field">City <input value="Bergen"></label>
      </div>
      <div au-slot="footer">
        <button click.trigger="editing = false">Cancel</button>
        <button data-variant="primary" click.trigger="editing = false">Save</button>
      </div>
    </a11y-modal-dialog>`,
};

const alert: StoryDefinition = {
  args: { dismiss: 'escape' },
  template: `
    <button click.trigger="asking = true">Delete project</button>

    <a11y-modal-dialog alert open.bind="asking" title="Delete this project?" description="Its 24 tickets go with it. This cannot be undone."
      placement.bind="placement" dismiss.bind="dismiss">
      <div au-slot="footer">
        <button click.trigger="asking = false">Keep it</button>
        <button data-variant="danger" click.trigger="asking = false">Delete</button>
      </div>
    </a11y-modal-dialog>`,
};

const drawer: StoryDefinition = {
  args: { placement: 'end' },
  template: `
    <button click.trigger="filtering = true">Filter tickets</button>

    <a11y-modal-dialog open.bind="filtering" title="Filters" placement.bind="placement" dismiss.bind="dismiss">
      <form id="filters" method="dialog" class="stack">
        <label class="field">Team <select><option>Support</option><option>Billing</option></select></label>
        <label><input type="checkbox" checked> Open</label>
        <label><input type="checkbox"> Waiting for a reply</label>
      </form>
      <div au-slot="footer"><button form="filters" data-variant="primary">Apply</button></div>
    </a11y-modal-dialog>`,
};

const long: StoryDefinition = {
  template: `
    <button click.trigger="choosing = true">Choose desks</button>

    <a11y-modal-dialog open.bind="choosing" title="Desks to book" placement.bind="placement" dismiss.bind="dismiss">
      <div class="stack">
        <label repeat.for="index of 24"><input type="checkbox"> Desk \${index + 1}</label>
      </div>
      <div au-slot="footer"><button data-variant="primary" click.trigger="choosing = false">Book</button></div>
    </a11y-modal-dialog>`,
};

const nested: StoryDefinition = {
  template: `
    <button click.trigger="sharing = true">Share report</button>

    <a11y-modal-dialog open.bind="sharing" title="Who can read it" description="Every member of these teams has access."
      placement.bind="placement" dismiss.bind="dismiss">
      <div class="stack">
        <ul class="list"><li>Support</li><li>Billing</li><li>Warehouse</li></ul>
        <button click.trigger="inviting = true">Add a team</button>
      </div>

      <a11y-modal-dialog open.bind="inviting" title="New team">
        <label class="field">Team name <input></label>
        <div au-slot="footer"><button data-variant="primary" click.trigger="inviting = false">Add</button></div>
      </a11y-modal-dialog>
    </a11y-modal-dialog>`,
};

interface Board {
  name: string;
  isArchived: boolean;
}

class BoardDialog {
  static readonly $au = {
    type: 'custom-element',
    name: 'board-dialog',
    template: `
      <form submit.trigger="dialog.ok(draft)" input.trigger="isChanged = true">
        <div class="stack">
          <label class="field">Name <input value.bind="draft.name"></label>
          <label><input type="checkbox" checked.bind="draft.isArchived"> Archive</label>
        </div>
        <div class="a11y-dialog-footer"><button data-variant="primary">Save</button></div>
      </form>`,
  };

  readonly dialog = resolve(IDialogController);
  draft?: Board;
  isChanged = false;
  private readonly prompts = resolve(IPrompts);

  activate(board: Board): void {
    this.draft = { ...board };
  }

  canDeactivate({ status }: DialogCloseResult): boolean | Promise<boolean> {
    if (status === 'ok' || !this.isChanged) return true;
    return this.prompts.confirm({
      title: 'Discard your changes?',
      message: 'The board stays as it was.',
      confirmLabel: 'Discard',
      destructive: true,
    });
  }
}

const service: StoryDefinition = {
  component: class {
    declare placement: string;
    declare dismiss: string;
    board: Board = { name: 'Spring launch', isArchived: false };
    private readonly dialogs = resolve(IDialogService);

    async edit(): Promise<void> {
      const options = { title: 'Board settings', placement: this.placement, dismiss: this.dismiss };
      const { dialog } = await this.dialogs.open({ component: () => BoardDialog, model: this.board, options });
      const { status, value } = await dialog.closed;
      if (status === 'ok') this.board = value as Board;
    }
  },
  template: `
    <div class="card row spread">
      <span>\${board.name} \${board.isArchived ? '(archived)' : ''}</span>
      <button click.trigger="edit()">Edit board</button>
    </div>`,
};

const prompts: StoryDefinition = {
  args: { destructive: true },
  parameters: { controls: { include: ['destructive'] } },
  component: class {
    declare destructive: boolean;
    answer = 'none yet';
    private readonly prompts = resolve(IPrompts);

    async confirm(): Promise<void> {
      const question = { title: 'Discard the draft?', message: 'Your changes will be lost.', confirmLabel: 'Discard' };
      this.answer = String(await this.prompts.confirm({ ...question, destructive: this.destructive }));
    }

    async prompt(): Promise<void> {
      this.answer = String(await this.prompts.prompt({ title: 'Create a folder', label: 'Name', value: 'Invoices' }));
    }

    async alert(): Promise<void> {
      await this.prompts.alert({ title: 'Export finished', message: 'The file is in your downloads.' });
    }
  },
  template: `
    <div class="stack">
      <div class="row">
        <button click.trigger="confirm()">Discard draft</button>
        <button click.trigger="prompt()">New folder</button>
        <button click.trigger="alert()">Export</button>
      </div>
      <p class="muted">Answer: \${answer}</p>
    </div>`,
};

const rightToLeft: StoryDefinition = {
  args: { placement: 'start' },
  globals: { locale: 'ar' },
  template: `
    <div dir="rtl" lang="ar">
      <button click.trigger="editing = true">تعديل العنوان</button>

      <a11y-modal-dialog open.bind="editing" title="تعديل العنوان" description="يُستخدم للتوصيل." placement.bind="placement" dismiss.bind="dismiss">
        <label class="field">المدينة <input value="عمّان"></label>
        <div au-slot="footer"><button data-variant="primary" click.trigger="editing = false">حفظ</button></div>
      </a11y-modal-dialog>
    </div>`,
};

/** Focus moves in, stays in, and returns to the button. */
export const Basic = story(basic);
export const BasicOpen = story({ ...basic, tags: ['!dev'], play: opensDialog('Edit address') });

/** An alert has its message read out, and a press on the backdrop does not close it. */
export const Alert = story(alert);
export const AlertOpen = story({ ...alert, tags: ['!dev'], play: opensDialog('Delete project') });

/** `placement` makes a drawer or a bottom sheet. This one closes through `<form method="dialog">`. */
export const Drawer = story(drawer);
export const DrawerOpen = story({ ...drawer, tags: ['!dev'], play: opensDialog('Filter tickets') });
export const BottomSheetOpen = story({
  ...drawer,
  args: { placement: 'bottom' },
  tags: ['!dev'],
  play: opensDialog('Filter tickets'),
});

/** Tall content scrolls, and the page behind does not. */
export const Long = story(long);
export const LongOpen = story({ ...long, tags: ['!dev'], play: opensDialog('Choose desks') });

/** One Escape closes one dialog. */
export const Nested = story(nested);
export const NestedOpen = story({ ...nested, tags: ['!dev'], play: opensDialog('Share report', 'Add a team') });

/** The button calls `IDialogService.open({ component, model, options })` from `@aurelia/dialog`. Change something and press Escape to meet its `canDeactivate` guard. */
export const Service = story(service);
export const ServiceOpen = story({ ...service, tags: ['!dev'], play: opensDialog('Edit board') });

/** The buttons call `confirm`, `prompt` and `alert` of `IPrompts`. */
export const Prompts = story(prompts);
export const ConfirmOpen = story({ ...prompts, tags: ['!dev'], play: opensDialog('Discard draft') });
export const PromptOpen = story({ ...prompts, tags: ['!dev'], play: opensDialog('New folder') });

/** Closing it brings the page back, and a screen reader says only the button. */
export const BesideTabs = story({
  register: [TabsConfiguration],
  template: `
    <div class="stack" role="group" aria-label="Ticket 115">
      <button click.trigger="closing = true">Close ticket</button>
      <a11y-tabs>
        <div a11y-tab-list aria-label="Sections">
          <button a11y-tab="overview">Overview</button>
          <button a11y-tab="activity">Activity</button>
        </div>
        <div a11y-tab-panel="overview">The VPN drops every ten minutes.</div>
        <div a11y-tab-panel="activity">Ana replied on Monday.</div>
      </a11y-tabs>
    </div>

    <a11y-modal-dialog open.bind="closing" title="Is it solved?" placement.bind="placement" dismiss.bind="dismiss">
      <p>The customer gets an email.</p>
      <div au-slot="footer"><button data-variant="primary" click.trigger="closing = false">Solved</button></div>
    </a11y-modal-dialog>`,
});

/** `start` is the right-hand side here. */
export const RightToLeft = story(rightToLeft);
export const RightToLeftOpen = story({ ...rightToLeft, tags: ['!dev'], play: opensDialog('تعديل العنوان') });
