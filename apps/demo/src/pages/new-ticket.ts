import { IPrompts, IToasts, type ToastHandle } from '@aurelia-a11y/ui';
import { IRouter, type IRouteViewModel } from '@aurelia/router';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController } from '@aurelia/validation-html';
import { newInstanceForScope, resolve } from 'aurelia';
import type { Draft, FieldErrors } from '../../model.ts';
import { Api, ApiError } from '../api/api.ts';
import { AttachmentField } from '../parts/attachment-field.ts';
import template from './new-ticket.html?raw';

const blank: Draft = {
  subject: '',
  email: '',
  description: '',
  priority: 'Normal',
  assignee: null,
  attachment: null,
  closed: false,
};

export class NewTicket implements IRouteViewModel {
  static readonly $au = { type: 'custom-element', name: 'new-ticket', template, dependencies: [AttachmentField] };

  errors: FieldErrors = {};
  saving?: Promise<void>;
  attachmentField!: AttachmentField;

  readonly draft = { ...blank };
  readonly validation = resolve(newInstanceForScope(IValidationController));
  private readonly api = resolve(Api);
  private readonly prompts = resolve(IPrompts);
  private readonly router = resolve(IRouter);
  private readonly toasts = resolve(IToasts);
  private isSaved = false;
  private failure?: ToastHandle;

  constructor() {
    resolve(IValidationRules)
      .on(this.draft)
      .ensure('subject')
      .required()
      .withMessage('Enter a subject')
      .ensure('email')
      .required()
      .withMessage('Enter your email')
      .email()
      .withMessage('Enter an email such as name@example.com');
  }

  canUnload(): boolean | Promise<boolean> {
    const isBlank = JSON.stringify(this.draft) === JSON.stringify(blank);
    return (
      this.isSaved ||
      isBlank ||
      this.prompts.confirm({
        title: 'Leave this ticket?',
        message: 'What you have written will be lost.',
        confirmLabel: 'Leave',
        cancelLabel: 'Stay',
        destructive: true,
      })
    );
  }

  /** `a11y-form` calls it only when the client's rules pass, and moves focus to the server's errors as it does to those. */
  async save(): Promise<void> {
    this.errors = {};
    this.failure?.dismiss();
    try {
      await this.attachmentField.uploading;
      if (this.attachmentField.error) return;
      const { id } = await this.api.create(this.draft);
      this.isSaved = true;
      await this.router.load(`tickets/${id}`);
      this.toasts.show({ message: `Ticket ${id} created`, kind: 'success' });
    } catch (error) {
      if (error instanceof ApiError && error.fields) this.errors = error.fields;
      else
        this.failure = this.toasts.show({
          message: 'The ticket was not created. Try again in a moment.',
          kind: 'error',
        });
    }
  }
}
