import { asNumber, asText, uniqueId, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  ensureId,
  hasName,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus, reveal, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import type { Form } from './form.ts';
import { controlOf, focusProblem, type Problem } from './problems.ts';
import { formOf } from './structure.ts';
import { Updates } from './updates.ts';

/** Lists a form's errors after a failed submit, each as a link to its control. */
export class ErrorSummary {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-error-summary',
    template:
      '<template role="group" tabindex="-1" hidden>' +
      '<div class="a11y-error-summary-heading" role="heading" aria-level.bind="headingLevel" id.one-time="headingId">${headingText}</div><au-slot></au-slot>' +
      '<ul class="a11y-error-summary-list"><li repeat.for="problem of problems; key: key; contextual: false">' +
      // `external` keeps the router off the link.
      '<a if.bind="problem.element" external href.attr="fragmentOf(problem)" click.trigger="follow($event, problem)">${problem.text}</a>' +
      '<span else>${problem.text}</span></li></ul></template>',
    bindables: parsedBindables('a11y-error-summary', { heading: asText(), headingLevel: asNumber(2, 1, 6) }),
  };

  /** Replaces the built-in heading, which counts the problems. */
  heading: string = '';
  /** The level of the heading, from 1 to 6. */
  headingLevel: number = 2;

  /** @internal */
  problems: Problem[] = [];
  /** @internal */
  readonly headingId: string = uniqueId();

  private readonly host = resolveHost();
  private readonly text = resolve(Updates).text;
  private form?: Form;
  private stopGuarding?: Dispose;

  /** @internal */
  get headingText(): string {
    return this.problems.length ? this.heading || this.text.errorSummary({ count: this.problems.length }) : '';
  }

  /** @internal */
  attached(): void {
    const { host } = this;
    if (!hasName(host)) setAttribute(host, 'aria-labelledby', this.headingId);
    this.stopGuarding = guardFocus(host);
    this.form = formOf(host);
    if (!this.form) return warn('a11y-error-summary must be inside a <form a11y-form>.', host);
    this.form.summary = this;
    this.form.invalidate();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
    if (this.form?.summary === this) this.form.summary = undefined;
    this.show([]);
  }

  /** @internal */
  show(problems: Problem[]): void {
    // A row whose object stays the same is not rendered again.
    const before = new Map(this.problems.map(problem => [problem.key, problem]));
    const rows = problems.map(problem =>
      before.get(problem.key)?.text === problem.text ? before.get(problem.key)! : problem,
    );
    if (rows.length !== before.size || rows.some((row, index) => row !== this.problems[index])) this.problems = rows;
    setAttribute(this.host, 'hidden', rows.length ? null : '');
  }

  /** @internal */
  async takeFocus(): Promise<void> {
    reveal(this.host);
    await afterRender();
    tryFocus(this.host);
  }

  /** @internal */
  fragmentOf({ element }: Problem): string {
    return `#${ensureId(controlOf(element!))}`;
  }

  /** @internal */
  follow(event: Event, { element }: Problem): void {
    // Following the fragment would change the route.
    event.preventDefault();
    void focusProblem(element!);
  }
}
