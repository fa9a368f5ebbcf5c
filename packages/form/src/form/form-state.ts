import { activeElement, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, emit, hasPage, listen, resolveHost } from '@aurelia-a11y/core/internal';
import { optional, resolve } from '@aurelia/kernel';
import { IValidationController } from '@aurelia/validation-html';
import { dismissError, type ErrorOwner, errorsOf } from '../app-error.ts';
import { finishWrites } from '../delayed-writes.ts';
import { watch } from '../observers.ts';
import type { FieldPart, FormPart, Problem, SummaryPart } from '../parts.ts';
import { elementsOf, fieldAround, fields } from '../structure.ts';
import { Updates } from '../updates.ts';
import { rulesOf } from '../validation/rules.ts';
import { FormRules } from './form-rules.ts';
import { listProblems } from './problems.ts';
import { Report } from './report.ts';
import { followResets } from './reset.ts';
import { interceptSubmit } from './submit.ts';

interface FormBindables extends ErrorOwner {
  readonly controller?: IValidationController;
}

/** A submit that the app has been told of. An error that comes while it is open is the server's answer. */
interface OpenSubmit {
  focused: Element | null;
}

/** Takes a form from a submit, through validation, to the server's answer. */
export class FormState implements FormPart {
  isReporting = false;

  private readonly host = resolveHost() as HTMLFormElement;
  private readonly updates = resolve(Updates);
  private readonly nearestController = resolve(optional(IValidationController));
  private readonly rules = new FormRules(this.host, () => this.onResults());
  private readonly report = new Report(this.updates, () => this.findProblems());
  private readonly bindables: FormBindables;
  /** An edit outdates a validation that is under way, and a newer attempt ends it. */
  private editCount = 0;
  private attemptCount = 0;
  private openSubmit?: OpenSubmit;
  /** Whether `error` is the server's answer to a submit. */
  private isAnswer = false;
  private stopListening?: Dispose;

  constructor(bindables: FormBindables) {
    this.bindables = bindables;
  }

  get controller(): IValidationController | undefined {
    return this.bindables.controller;
  }

  start(): void {
    this.report.show(this.ownProblems());
    // Until the app runs in a browser, native validation is all that the form has.
    if (!hasPage()) return;
    const { host } = this;
    const { locator, text } = this.updates;
    host.setAttribute('novalidate', '');
    this.stopListening = disposeAll(
      interceptSubmit(host, { validate: () => this.validate(), fire: submitter => this.fire(submitter) }),
      followResets(host, updateBindings => {
        this.clearErrors();
        this.rules.changeUnvalidated(updateBindings);
      }),
      listen(host, 'input', () => this.beforeEdit(), true),
      listen(host, 'input', event => this.afterEdit(event)),
      watch([locator.getObserver(text, 'fieldError')], () => this.invalidate()),
    );
  }

  stop(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.rules.clear();
    this.abandon();
    this.report.show([]);
  }

  async validate(): Promise<boolean> {
    const attempt = this.beginAttempt();
    try {
      let editsSeen: number;
      do {
        editsSeen = this.editCount;
        finishWrites(elementsOf(this.host));
        await this.rules.validate();
      } while (editsSeen !== this.editCount && attempt === this.attemptCount);
      await afterRender();
    } catch (error) {
      this.isReporting = false;
      this.updates.announcer.announce(this.updates.text.validationFailed, { politeness: 'assertive' });
      throw error;
    }
    if (attempt !== this.attemptCount) return false;
    return this.concludeAttempt();
  }

  clearErrors(): void {
    this.abandon();
    dismissError(this.bindables, this.isAnswer);
    this.report.show(this.ownProblems());
    for (const field of this.gatherFields()) field.reset();
    this.rules.removeFailures('all');
  }

  addSummary(summary: SummaryPart): Dispose {
    return this.report.addSummary(summary);
  }

  invalidate(repaired?: Element): void {
    this.report.invalidate(repaired);
  }

  takeError(): void {
    const hasError = !!this.bindables.error?.length;
    this.isAnswer = hasError && this.takeAnswer();
    this.updates.withdraw(this);
    this.invalidate();
    // Otherwise a move of focus is about to present it.
    if (hasError && !this.isReporting) this.presentError();
  }

  takeAnswer(): boolean {
    if (!this.openSubmit) return false;
    if (this.isReporting) return true;
    // A user who has gone on to something else hears the errors, and keeps focus.
    const active = activeElement();
    this.isReporting = active === this.openSubmit.focused || active === document.body || contains(this.host, active);
    // The other errors of the same answer come first.
    void afterRender().then(() => this.reportAnswer());
    return true;
  }

  private presentError(): void {
    if (!this.report.isShown) this.report.show(this.ownProblems());
    this.invalidate();
    this.updates.announcer.announce(errorsOf(this.bindables).join(' '), { key: this });
  }

  private reportAnswer(): void {
    if (!this.openSubmit) return;
    const takesFocus = this.isReporting;
    this.openSubmit = undefined;
    this.updates.flush();
    this.isReporting = false;
    this.report.show(this.findProblems());
    if (takesFocus) this.report.takeFocus();
  }

  private onResults(): void {
    this.invalidate();
    if (this.openSubmit && this.rules.failures().some(({ result }) => result.isManual)) this.takeAnswer();
  }

  private beforeEdit(): void {
    this.editCount++;
    this.openSubmit = undefined;
  }

  private afterEdit(event: Event): void {
    // A field reports its own changes.
    if (this.report.isShown && !fieldAround(event.composedPath()[0] as Element)) this.invalidate();
  }

  private fire(submitter: HTMLElement | null): boolean {
    this.gatherFields();
    this.openSubmit = { focused: activeElement() };
    return emit(this.host, 'a11y-submit', { submitter });
  }

  private beginAttempt(): number {
    this.attemptCount++;
    this.openSubmit = undefined;
    this.isReporting = true;
    dismissError(this.bindables, this.isAnswer);
    for (const field of this.gatherFields()) field.beginSubmit();
    this.rules.removeFailures('manual');
    return this.attemptCount;
  }

  private concludeAttempt(): boolean {
    for (const field of this.gatherFields()) field.showNativeErrors();
    this.updates.flush();
    this.isReporting = false;
    const problems = this.findProblems();
    const isValid = !problems.some(problem => problem.isBlocking);
    this.report.show(isValid ? this.ownProblems() : problems);
    if (!isValid) this.report.takeFocus();
    return isValid;
  }

  private abandon(): void {
    this.attemptCount++;
    this.openSubmit = undefined;
    this.isReporting = false;
  }

  /** Finds the fields, and subscribes to their controllers. */
  private gatherFields(): FieldPart[] {
    const inside = elementsOf(this.host).flatMap(element => fields.get(element) ?? []);
    const own = inside.filter(field => field.form === this);
    const controllers = [this.controller ?? this.nearestController, ...own.map(field => field.controller)];
    for (const controller of new Set(controllers)) {
      if (controller && this.stopListening) this.rules.add(rulesOf(controller, this.updates));
    }
    return own;
  }

  private findProblems(): Problem[] {
    return [...this.ownProblems(), ...listProblems(this.host, this.rules.failures(), this.updates)];
  }

  private ownProblems(): Problem[] {
    const messages = [...new Set(errorsOf(this.bindables))];
    return messages.map(text => ({ key: text, text, isBlocking: !this.isAnswer }));
  }
}
