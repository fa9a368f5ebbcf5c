import { warn } from '@aurelia-a11y/core';
import { createParser, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import type { IValidationController } from '@aurelia/validation-html';
import { asErrors } from '../app-error.ts';
import { forms } from '../structure.ts';
import { FormState } from './form-state.ts';

const asController = /* @__PURE__ */ createParser('an IValidationController', input =>
  (input as IValidationController).bindings instanceof Map ? input : undefined,
);

/**
 * Validates a form on submit, and takes the user to what is wrong.
 * @fires a11y-submit The form is valid. The detail is `{ submitter }`. `preventDefault()` stops a native submission.
 */
export class Form {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-form',
    defaultProperty: 'controller',
    bindables: parsedBindables('a11y-form', { controller: asController, error: asErrors }),
  };

  /** The validation controller, where it is not the nearest one. It is read once, when the form attaches. */
  controller?: IValidationController;
  /** An error about the whole form, or a list of them. The summary shows it until the next submit or reset. */
  error?: string | readonly string[];

  private readonly host = resolveHost();
  private readonly state = new FormState(this);

  constructor() {
    if (this.host.localName === 'form') forms.set(this.host, this.state);
    else warn('a11y-form must be on a <form> element.', this.host);
  }

  attached(): void {
    if (forms.has(this.host)) this.state.start();
  }

  unbinding(): void {
    this.state.stop();
  }

  errorChanged(): void {
    this.state.takeError();
  }

  /** Validates as a submit does, and moves focus if something is wrong. It fires no `a11y-submit`. */
  validate(): Promise<boolean> {
    return this.state.validate();
  }

  /** Removes the errors and the summary, and leaves the values. */
  clearErrors(): void {
    this.state.clearErrors();
  }
}
