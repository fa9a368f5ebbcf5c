import { asNumber, asText, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  hasName,
  hasPage,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { formOf } from '../structure.ts';
import template from './error-summary.html?raw';
import { ProblemList } from './problem-list.ts';

/** Lists a form's errors after a failed submit, each as a link to its control. */
export class ErrorSummary {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-error-summary',
    template,
    bindables: parsedBindables('a11y-error-summary', { heading: asText(), headingLevel: asNumber(2, 1, 6) }),
  };

  /** Replaces the built-in heading, which counts the problems. */
  heading: string = '';
  /** The level of the heading, from 1 to 6. */
  headingLevel: number = 2;

  /** @internal */
  readonly list: ProblemList = new ProblemList();

  private readonly host = resolveHost();
  private stopGuarding?: Dispose;
  private leaveForm?: Dispose;

  attached(): void {
    const { host } = this;
    if (!hasName(host)) setAttribute(host, 'aria-labelledby', this.list.headingId);
    if (hasPage()) this.stopGuarding = guardFocus(host);
    const form = formOf(host);
    if (!form) warn('a11y-error-summary must be inside a <form a11y-form>.', host);
    this.leaveForm = form?.addSummary(this.list);
  }

  unbinding(): void {
    this.stopGuarding?.();
    this.leaveForm?.();
    this.list.show([]);
  }
}
