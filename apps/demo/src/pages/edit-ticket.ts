import { IPrompts, IToasts, type ToastHandle } from '@aurelia-a11y/ui';
import { type DialogCloseResult, IDialogController } from '@aurelia/dialog';
import { resolve } from 'aurelia';
import type { Draft, FieldErrors, Ticket } from '../../model.ts';
import { Api, ApiError } from '../api/api.ts';
import template from './edit-ticket.html?raw';

/** The content of the edit dialog. It closes with the saved ticket. */
export class EditTicket {
  static readonly $au = { type: 'custom-element', name: 'edit-ticket', template };

  draft!: Pick<Draft, 'subject' | 'assignee' | 'priority'>;
  errors: FieldErrors = {};
  saving?: Promise<void>;

  readonly dialog = resolve(IDialogController);
  private readonly api = resolve(Api);
  private readonly prompts = resolve(IPrompts);
  private readonly toasts = resolve(IToasts);
  private ticket!: Ticket;
  private failure?: ToastHandle;

  activate(ticket: Ticket): void {
    this.ticket = ticket;
    this.draft = { subject: ticket.subject, assignee: ticket.assignee, priority: ticket.priority };
  }

  /** Escape, the backdrop, the close button and Cancel all come through here. */
  canDeactivate({ status }: DialogCloseResult): boolean | Promise<boolean> {
    const { draft, ticket } = this;
    const isUnchanged =
      draft.subject === ticket.subject &&
      draft.assignee?.id === ticket.assignee?.id &&
      draft.priority === ticket.priority;
    return (
      status === 'ok' ||
      isUnchanged ||
      this.prompts.confirm({
        title: 'Discard your changes?',
        message: 'They have not been saved.',
        confirmLabel: 'Discard',
        cancelLabel: 'Keep editing',
        destructive: true,
      })
    );
  }

  async save(): Promise<void> {
    this.errors = {};
    this.failure?.dismiss();
    try {
      await this.dialog.ok(await this.api.update(this.ticket, this.draft));
    } catch (error) {
      if (error instanceof ApiError && error.fields) this.errors = error.fields;
      else this.failure = this.toasts.show({ message: 'Your changes were not saved.', kind: 'error' });
    }
  }
}
