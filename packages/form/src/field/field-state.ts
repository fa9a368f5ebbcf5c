import { ancestry, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, hasPage, listen, matches, resolveHost } from '@aurelia-a11y/core/internal';
import { isTextField } from '@aurelia-a11y/focus/internal';
import { optional, resolve } from '@aurelia/kernel';
import { IValidationController } from '@aurelia/validation-html';
import { dismissError, type ErrorOwner, errorsOf } from '../app-error.ts';
import { mendTriggers } from '../aurelia-adapter.ts';
import { type Control, isDisabled } from '../controls.ts';
import { finishWrites } from '../delayed-writes.ts';
import { valueObserverOf, watch } from '../observers.ts';
import type { FieldPart, FormPart, Verdict } from '../parts.ts';
import { fields, formOf } from '../structure.ts';
import { type Refreshable, Updates } from '../updates.ts';
import { type Rules, rulesOf } from '../validation/rules.ts';
import {
  diagnoseConstraints,
  diagnoseMissing,
  diagnoseRules,
  diagnoseTypedText,
  type Diagnosis,
  isSameVerdict,
} from './diagnose.ts';
import { entryOfGroup, firstUnfilled } from './faulty-inputs.ts';
import { FieldSpeech } from './field-speech.ts';
import { type FieldElements, FieldView } from './field-view.ts';

interface FieldBindables extends ErrorOwner {
  readonly required: boolean;
}

/** Decides which errors a field shows. */
export class FieldState implements FieldPart, Refreshable {
  readonly host: HTMLElement = resolveHost();
  form?: FormPart;
  controller?: IValidationController;
  messages: string[] = [];
  isBlocking = false;

  private readonly updates = resolve(Updates);
  private readonly nearestController = resolve(optional(IValidationController));
  private readonly speech = new FieldSpeech(this, this.updates);
  private readonly bindables: FieldBindables;
  private readonly view: FieldView;
  private rules?: Rules;
  private verdict?: Verdict;
  private faulty: Control[] = [];
  /** What the summary was last told. */
  private summaryLine = '';
  private isStarted = false;
  /** Whether `error` is the server's answer to a submit. */
  private isAnswer = false;
  private isEdited = false;
  private showsNative = false;
  private stopListening?: Dispose;
  private stopWatchingValues?: Dispose;

  constructor(bindables: FieldBindables, elements: FieldElements) {
    this.bindables = bindables;
    this.view = new FieldView(this.host, elements, () => {
      // A control that arrives brings its binding.
      this.rules?.invalidate();
      this.invalidate();
    });
    fields.set(this.host, this);
  }

  get controls(): Control[] {
    return this.view.found.controls;
  }

  get members(): Control[] {
    return this.view.found.members;
  }

  get controlToRepair(): Control | undefined {
    const { wiredInputs } = this.view;
    return entryOfGroup(this.faulty) ?? firstUnfilled(wiredInputs) ?? entryOfGroup(wiredInputs);
  }

  get spokenLabel(): string {
    return this.view.spokenLabel;
  }

  start(): void {
    this.isStarted = true;
    this.view.scan();
    this.form = formOf(this.controls[0] ?? this.host);
    this.controller = this.form?.controller ?? this.nearestController;
    this.rules = this.controller && rulesOf(this.controller, this.updates);
    this.rules?.invalidate();
    if (hasPage()) this.stopListening = this.listenToUser();
    this.render();
    this.speech.update(true);
  }

  stop(): void {
    this.isStarted = false;
    this.stopListening?.();
    this.stopWatchingValues?.();
    this.view.clear();
    this.speech.stop();
    this.rules?.invalidate();
    this.form?.invalidate();
    this.form = undefined;
    this.controller = undefined;
    this.rules = undefined;
    this.verdict = undefined;
    this.isEdited = false;
    this.showsNative = false;
    this.messages = [];
    this.faulty = [];
    this.summaryLine = '';
  }

  invalidate(): void {
    if (this.isStarted) this.updates.schedule(this);
  }

  refresh(): void {
    if (!this.isStarted) return;
    this.view.scan();
    this.render();
    this.speech.update(!!this.form?.isReporting);
  }

  takeVerdict(verdict: Verdict | undefined): void {
    if (!isSameVerdict(verdict, this.verdict)) this.invalidate();
    this.verdict = verdict;
  }

  takeError(): void {
    this.isAnswer = false;
    if (this.form && this.bindables.error?.length) this.isAnswer = this.form.takeAnswer();
  }

  showNativeErrors(): void {
    this.showsNative = true;
    this.invalidate();
  }

  beginSubmit(): void {
    this.isEdited = false;
    if (this.isAnswer) dismissError(this.bindables, true);
    this.invalidate();
  }

  reset(): void {
    this.isEdited = false;
    this.showsNative = false;
    dismissError(this.bindables, this.isAnswer);
    this.invalidate();
  }

  private render(): void {
    const { found, wiredInputs } = this.view;
    const native = this.showsNative ? this.diagnoseNatively() : undefined;
    // Once fixed, a control is left in peace until the user next leaves it.
    this.showsNative = !!native;
    const diagnosis = diagnoseTypedText(found) ?? diagnoseRules(found, this.verdict) ?? native;
    const appErrors = errorsOf(this.bindables);
    const isLocked = wiredInputs.length > 0 && wiredInputs.every(isDisabled);
    this.messages = [...new Set([...appErrors, ...(diagnosis?.messages ?? [])])];
    this.faulty = diagnosis?.faulty ?? [];
    this.isBlocking = !!diagnosis || (appErrors.length > 0 && !this.isAnswer && !isLocked);
    this.tellForm();
    const demandsValue = this.bindables.required || !!this.verdict?.isRequired;
    this.view.write(this.messages, appErrors.length ? [] : this.faulty, demandsValue);
    this.watchValues();
  }

  private diagnoseNatively(): Diagnosis | undefined {
    const { found } = this.view;
    const missing = this.bindables.required ? diagnoseMissing(found, this.updates.text) : undefined;
    return diagnoseConstraints(found) ?? missing;
  }

  private tellForm(): void {
    const linked = this.view.found.inputs.indexOf(this.controlToRepair!);
    const line = this.messages.length ? [this.spokenLabel, ...this.messages, linked].join(' ') : '';
    if (line === this.summaryLine) return;
    this.summaryLine = line;
    this.form?.invalidate(line ? undefined : this.host);
  }

  /** A binding that fixes the value fires no event, and nor does a change of language. */
  private watchValues(): void {
    this.stopWatchingValues?.();
    if (!this.showsNative) return;
    const { locator, text } = this.updates;
    const values = this.members.flatMap(control => valueObserverOf(control) ?? []);
    const wordings = ['valueMissing', 'choiceMissing'].map(key => locator.getObserver(text, key));
    this.stopWatchingValues = disposeAll(
      watch(values, () => this.invalidate()),
      watch(this.bindables.required ? wordings : [], () => {
        this.speech.skipRewording();
        this.invalidate();
      }),
    );
  }

  private listenToUser(): Dispose {
    const { host } = this;
    return disposeAll(
      // Before the control's binding hears of the edit, which may set a new error, and again after it.
      ...['input', 'change'].flatMap(type => [
        listen(host, type, event => this.beforeEdit(event), true),
        listen(host, type, event => this.afterEdit(event)),
      ]),
      listen(host, 'blur', event => this.beforeLeaving(event), true),
      listen(host, 'focusin', event => this.onFocusChange(event), true),
      listen(host, 'focusout', event => this.onFocusChange(event), true),
      listen(host, 'invalid', () => this.showNativeErrors(), true),
      this.view.listenToLabel(),
    );
  }

  private beforeEdit(event: Event): void {
    // A text field's change event only repeats its input events.
    if (event.type === 'change' && isTextField(event.target as Element)) return;
    this.isEdited = true;
    dismissError(this.bindables, this.isAnswer);
    for (const failure of this.verdict?.failures ?? []) {
      if (failure.isManual) this.controller!.removeError(failure);
    }
  }

  private afterEdit(event: Event): void {
    const isCommitted = event.type === 'change';
    const failures = this.verdict?.failures;
    // Checkboxes and multiple selects change their array in place, which no property observer reports.
    const changesInPlace = matches(event.target as Element, '[type=checkbox],[multiple]');
    if (isCommitted && changesInPlace) this.rules?.rechecks.request(failures ?? []);
    this.rules?.recheckDependents(failures, isCommitted);
    if (this.messages.length) this.invalidate();
  }

  /** The rules are about to judge the model, which a delayed binding has not yet told of the last keys. */
  private beforeLeaving(event: Event): void {
    if (this.verdict) finishWrites(ancestry(event.composedPath()[0] as Element).reverse());
  }

  private onFocusChange(event: FocusEvent): void {
    if (this.controller) mendTriggers(this.controller, event);
    if (contains(this.host, event.relatedTarget as Element | null)) return;
    if (event.type === 'focusin') this.speech.beginVisit();
    else if (this.isEdited && document.hasFocus()) this.showsNative = true;
    this.invalidate();
  }
}
