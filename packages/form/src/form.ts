import { activeElement, contains, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  createParser,
  type Dispose,
  disposeAll,
  emit,
  listen,
  parsedBindables,
} from '@aurelia-a11y/core/internal';
import { optional, resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import { type CustomAttributeStaticAuDefinition, INode } from '@aurelia/runtime-html';
import { IValidationController } from '@aurelia/validation-html';
import { isControl } from './controls.ts';
import type { ErrorSummary } from './error-summary.ts';
import type { FieldState } from './field-state.ts';
import { elementsOf, focusProblem, listProblems, type Problem } from './problems.ts';
import { type Rules, rulesOf } from './rules.ts';
import { fieldAround, fields, forms } from './structure.ts';
import { interceptSubmit } from './submit.ts';
import { withoutTriggers } from './triggers.ts';
import { Updates } from './updates.ts';
import { planReset } from './value-observers.ts';

/**
 * Validates a form on submit, and takes the user to what is wrong.
 * @fires a11y-submit The form is valid. The detail is `{ submitter }`, and `preventDefault()` stops a native submission.
 */
export class Form {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-form',
    defaultProperty: 'controller',
    bindables: parsedBindables('a11y-form', {
      controller: createParser('an IValidationController', input =>
        (input as IValidationController).bindings instanceof Map ? input : undefined,
      ),
    }),
  };

  /** The validation controller, where it is not the nearest one. It is read once, when the form attaches. */
  controller?: IValidationController;

  /** @internal */
  summary?: ErrorSummary;
  /** @internal True while errors are about to be presented by a move of focus, so that the fields keep quiet. */
  isReporting = false;

  private readonly host = resolve(INode) as HTMLFormElement;
  private readonly updates = resolve(Updates);
  private readonly locator = resolve(IObserverLocator);
  private readonly nearestController = resolve(optional(IValidationController));
  private readonly allRules = new Set<Rules>();
  /** The problems of a failed submit, as they now stand. */
  private shown: Problem[] = [];
  /** The fields that were repaired since the last refresh, unless more than that has changed. */
  private repaired?: Set<Element | undefined>;
  /** Counts edits and resets, which outdate a validation that is under way. */
  private edits = 0;
  private attempt = 0;
  /** Where focus was at `a11y-submit`, for as long as an error would be the server's answer to it. */
  private submittedFrom?: Element | null;
  private timer?: ReturnType<typeof setTimeout>;
  private stopListening?: Dispose;

  constructor() {
    if (this.host.localName === 'form') forms.set(this.host, this);
    else warn('a11y-form must be on a <form> element.', this.host);
  }

  /** @internal */
  attached(): void {
    const { host } = this;
    if (!forms.has(host)) return;
    host.setAttribute('novalidate', '');
    const wording = this.locator.getObserver(this.updates.text, 'fieldError');
    const subscriber = { handleChange: () => this.invalidate() };
    wording.subscribe(subscriber);
    this.stopListening = disposeAll(
      () => wording.unsubscribe(subscriber),
      interceptSubmit(
        host,
        () => this.validate(),
        submitter => this.fire(submitter),
      ),
      listen(host, 'reset', event => event.target === host && this.onReset(event), true),
      listen(
        host,
        'input',
        () => {
          this.edits++;
          this.submittedFrom = undefined;
        },
        true,
      ),
      // A field reports its own changes.
      listen(
        host,
        'input',
        event => this.shown.length && !fieldAround(event.composedPath()[0] as Element) && this.invalidate(),
      ),
    );
  }

  /** @internal */
  unbinding(): void {
    this.stopListening = void this.stopListening?.();
    for (const rules of this.allRules) rules.listeners.delete(this.onResults);
    this.allRules.clear();
    clearTimeout(this.timer);
    this.abandon();
  }

  /** Validates as a submit does, and moves focus if something is wrong. It fires no `a11y-submit`. */
  async validate(): Promise<boolean> {
    const attempt = this.begin();
    try {
      for (let edits; edits !== this.edits && attempt === this.attempt;) {
        edits = this.edits;
        await Promise.all([...this.allRules].map(rules => rules.validate(this.host)));
      }
      await afterRender();
    } catch (error) {
      this.isReporting = false;
      this.updates.announcer.announce(this.updates.text.validationFailed, { politeness: 'assertive' });
      throw error;
    }
    return attempt === this.attempt && this.conclude();
  }

  /** Removes the errors and the summary, and leaves the values. */
  clearErrors(): void {
    this.abandon();
    for (const field of this.gather()) field.reset();
    this.removeResults(() => true);
  }

  /** @internal Naming a repaired field saves a search of the whole form. */
  invalidate(repaired?: Element): void {
    if (!this.shown.length) return;
    this.repaired = repaired && this.repaired?.add(repaired);
    this.updates.schedule(this);
  }

  /** @internal */
  refresh(): void {
    const { shown, repaired } = this;
    if (shown.length)
      this.report(repaired ? shown.filter(({ element }) => !repaired.has(element)) : this.problems(), false);
  }

  /** @internal Called for an error from the app. True if it answers the last submit, and so takes focus. */
  takeAnswer(): boolean {
    const from = this.submittedFrom;
    if (from === undefined || this.isReporting) return from !== undefined;
    const active = activeElement();
    this.isReporting = active === from || active === document.body || contains(this.host, active);
    // Gathers the errors of one answer. A user who has gone on to something else hears them instead.
    void afterRender().then(() => {
      if (this.submittedFrom === undefined) return;
      const takesFocus = this.isReporting;
      this.submittedFrom = undefined;
      this.updates.flush();
      this.isReporting = false;
      this.report(this.problems(), takesFocus);
    });
    return true;
  }

  private readonly onResults = (): void => {
    this.invalidate();
    if (this.submittedFrom === undefined) return;
    if ([...this.allRules].some(rules => rules.failuresIn(this.host).some(([result]) => result.isManual)))
      this.takeAnswer();
  };

  private fire(submitter: HTMLElement | null): boolean {
    this.gather();
    this.submittedFrom = activeElement();
    return emit(this.host, 'a11y-submit', { submitter });
  }

  private onReset(event: Event): void {
    const followReset = planReset(elementsOf(this.host).filter(isControl), event);
    clearTimeout(this.timer);
    // The browser resets the controls after the event.
    this.timer = setTimeout(() => {
      if (event.defaultPrevented) return;
      this.clearErrors();
      withoutTriggers(
        [...this.allRules].map(rules => rules.controller),
        this.host,
        followReset,
      );
    });
  }

  private begin(): number {
    this.submittedFrom = undefined;
    this.isReporting = true;
    for (const field of this.gather()) field.beginSubmit();
    this.removeResults(isManual => isManual);
    return ++this.attempt;
  }

  private conclude(): boolean {
    for (const field of this.gather()) field.showNative();
    this.updates.flush();
    this.isReporting = false;
    const problems = this.problems();
    const isValid = !problems.some(problem => problem.isBlocking);
    this.report(isValid ? [] : problems, true);
    return isValid;
  }

  private report(problems: Problem[], takesFocus: boolean): void {
    this.shown = problems;
    this.repaired = new Set();
    this.summary?.show(problems);
    if (problems.length && takesFocus) void (this.summary?.takeFocus() ?? this.focusFirst(problems));
  }

  private async focusFirst(problems: Problem[]): Promise<void> {
    const before = activeElement();
    const first = problems.find(problem => problem.element);
    if (first) await focusProblem(first.element!);
    // Focus speaks an error only if it moves, and only if a field has made that error the control's description.
    const isSpoken = activeElement() !== before && fields.has(first!.element!);
    for (const problem of problems) {
      if (problem === first ? !isSpoken : !problem.element)
        this.updates.announcer.announce(problem.text, { key: problem.key });
    }
  }

  private abandon(): void {
    this.attempt++;
    this.submittedFrom = undefined;
    this.isReporting = false;
    this.report([], false);
  }

  /** Finds the fields, and subscribes to their controllers. */
  private gather(): FieldState[] {
    const own = elementsOf(this.host)
      .flatMap(element => fields.get(element) ?? [])
      .filter(field => field.form === this);
    const controller = this.controller ?? this.nearestController;
    for (const rules of new Set([
      controller && rulesOf(controller, this.updates, this.locator),
      ...own.map(field => field.rules),
    ])) {
      if (!rules || !this.stopListening) continue;
      this.allRules.add(rules);
      rules.listeners.add(this.onResults);
    }
    return own;
  }

  private removeResults(isMeant: (isManual: boolean) => boolean): void {
    for (const rules of this.allRules) {
      rules.refresh();
      for (const [result] of rules.failuresIn(this.host))
        if (isMeant(result.isManual)) rules.controller.removeError(result);
    }
  }

  private problems(): Problem[] {
    return listProblems(this.host, this.allRules, this.updates.text);
  }
}
