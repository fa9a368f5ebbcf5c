import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, resolveHost } from '@aurelia-a11y/core/internal';
import { isTextField } from '@aurelia-a11y/focus/internal';
import { optional, resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import { IValidationController } from '@aurelia/validation-html';
import { dismissError } from './app-error.ts';
import { type Control, isChoice, isEmpty, nativeMessage } from './controls.ts';
import type { FieldBase } from './field-base.ts';
import { FieldView } from './field-view.ts';
import type { Form } from './form.ts';
import { wordProblem } from './problems.ts';
import { type Rules, rulesOf, type Verdict } from './rules.ts';
import { fields, formOf } from './structure.ts';
import { mendTriggers } from './triggers.ts';
import { type Refreshable, Updates } from './updates.ts';
import { valueObserverOf } from './value-observers.ts';

/** Decides which errors a field shows, and when they are spoken. */
export class FieldState implements Refreshable {
  readonly host: HTMLElement = resolveHost();
  readonly updates: Updates = resolve(Updates);
  readonly view: FieldView;
  form?: Form;
  rules?: Rules;
  messages: string[] = [];
  /** Whether it holds up a submit. The server's answer to the last one does not, since only the server can judge it again. */
  isBlocking = false;

  private readonly field: FieldBase;
  private readonly locator = resolve(IObserverLocator);
  private readonly nearestController = resolve(optional(IValidationController));
  private verdict?: Verdict;
  /** What the summary was last told. */
  private line = '';
  private isAnswer = false;
  private isEdited = false;
  private showsNative = false;
  /** The errors that the user has heard, and whether that was since focus last entered. */
  private heard = '';
  private heardThisVisit = false;
  private stopListening?: Dispose;
  private stopWatchingValues?: Dispose;

  constructor(field: FieldBase) {
    this.field = field;
    this.view = new FieldView(field, this.host, () => {
      // A control that arrives brings its binding.
      this.rules?.invalidate();
      this.invalidate();
    });
    fields.set(this.host, this);
  }

  start(): void {
    const { host, updates } = this;
    this.view.scan();
    this.form = formOf(this.view.controls[0] ?? host);
    const controller = this.form?.controller ?? this.nearestController;
    this.rules = controller && rulesOf(controller, updates, this.locator);
    this.rules?.invalidate();
    this.stopListening = disposeAll(
      // Before the control's binding hears of the edit, which may set a new error, and again after it.
      ...['input', 'change'].flatMap(type => [
        listen(host, type, event => this.beforeEdit(event), true),
        listen(host, type, event => this.afterEdit(event)),
      ]),
      listen(host, 'focusin', event => this.onFocus(event), true),
      listen(host, 'focusout', event => this.onFocus(event), true),
      listen(host, 'invalid', () => this.showNative(), true),
      listen(this.field.caption, 'click', event => this.onLabelClick(event)),
    );
    this.refresh(true);
  }

  stop(): void {
    this.stopListening = void this.stopListening?.();
    this.stopWatchingValues?.();
    this.view.clear();
    this.rules?.invalidate();
    this.form?.invalidate();
    if (this.heard) this.updates.say(this, '');
    this.rules = this.form = this.verdict = undefined;
    this.isEdited = this.showsNative = false;
    this.messages = [];
    this.heard = this.line = '';
  }

  invalidate(): void {
    if (this.stopListening) this.updates.schedule(this);
  }

  judge(verdict?: Verdict): void {
    const describe = (subject?: Verdict): string =>
      [!!subject?.isRequired, ...[...(subject?.failures ?? [])].map(({ message }) => message)].join();
    if (describe(verdict) !== describe(this.verdict)) this.invalidate();
    this.verdict = verdict;
  }

  takeError(): void {
    this.isAnswer = !!this.field.error?.length && !!this.form?.takeAnswer();
  }

  showNative(): void {
    this.showsNative = true;
    this.invalidate();
  }

  beginSubmit(): void {
    this.isEdited = false;
    if (this.isAnswer) dismissError(this.field, true);
    this.invalidate();
  }

  reset(): void {
    this.isEdited = this.showsNative = false;
    if (this.field.error?.length) dismissError(this.field, this.isAnswer);
    this.invalidate();
  }

  refresh(isFirst?: boolean): void {
    if (!this.stopListening) return;
    const { field, view, verdict } = this;
    if (!isFirst) view.scan();
    const broken = [...(verdict?.failures ?? [])].flatMap(({ message }) => message ?? []);
    const native = this.showsNative ? this.nativeError() : '';
    // Once fixed, a control is left in peace until the user next leaves it.
    this.showsNative = !!native;
    const own = [field.error ?? []].flat();
    const messages = [...new Set([...own, ...(broken.length || !native ? broken : [native])])];
    const line = messages.length ? `${view.spokenLabel} ${messages.join(' ')}` : '';
    if (line !== this.line) this.form?.invalidate(line ? undefined : this.host);
    this.line = line;
    this.messages = messages;
    this.isBlocking = !!(native || broken.length || (own.length && !this.isAnswer));
    view.write(messages, field.required || !!verdict?.isRequired);
    this.watchValues();
    this.speak(isFirst || !!this.form?.isReporting);
  }

  private nativeError(): string {
    const { members, controls } = this.view;
    const { text } = this.updates;
    const enabled = controls.filter(control => !control.matches(':disabled'));
    const isMissing = this.field.required && enabled.length && enabled.every(isEmpty);
    return (
      members.map(nativeMessage).find(Boolean) ??
      (isMissing ? (isChoice(enabled[0]!) ? text.choiceMissing : text.valueMissing) : '')
    );
  }

  /** A binding that fixes the value fires no event, and nor does a change of language. */
  private watchValues(): void {
    const subscriber = { handleChange: () => this.invalidate() };
    const observers = this.showsNative ? this.view.members.flatMap(control => valueObserverOf(control) ?? []) : [];
    if (this.showsNative && this.field.required)
      observers.push(...['valueMissing', 'choiceMissing'].map(key => this.locator.getObserver(this.updates.text, key)));
    for (const observer of observers) observer.subscribe(subscriber);
    this.stopWatchingValues?.();
    this.stopWatchingValues = disposeAll(...observers.map(observer => () => observer.unsubscribe(subscriber)));
  }

  /** At most once while the user is in the field, and once more on leaving if the error has changed since. */
  private speak(isSilent: boolean): void {
    const text = this.messages.join(' ');
    const hasFocus = !!text && contains(this.host, activeElement());
    if (text === this.heard || (hasFocus && this.heardThisVisit && !isSilent)) return;
    if (this.heard || !isSilent)
      this.updates.say(this, text && !isSilent ? wordProblem(this.updates.text, this.view.spokenLabel, text) : '');
    this.heard = text;
    this.heardThisVisit ||= hasFocus;
  }

  private beforeEdit(event: Event): void {
    // A text field's change event only repeats its input events.
    if (event.type === 'change' && isTextField(event.target as Element)) return;
    this.isEdited = true;
    if (this.field.error?.length) dismissError(this.field, this.isAnswer);
    for (const result of this.verdict?.failures ?? []) if (result.isManual) this.rules!.controller.removeError(result);
  }

  private afterEdit(event: Event): void {
    const isCommitted = event.type === 'change';
    const failures = this.verdict?.failures;
    // Checkboxes and multiple selects change their array in place, which no property observer reports.
    if (isCommitted && (event.target as Element).matches('[type=checkbox],[multiple]'))
      this.rules?.recheck(failures ?? []);
    this.rules?.recheckDependents(failures, isCommitted);
    if (this.messages.length) this.invalidate();
  }

  private onFocus(event: FocusEvent): void {
    if (this.rules) mendTriggers(this.rules.controller, event);
    if (contains(this.host, event.relatedTarget as Element | null)) return;
    if (event.type === 'focusin') {
      // The control's description says it.
      this.heard = this.messages.join(' ');
      this.heardThisVisit = !!this.heard;
      this.updates.say(this, '');
    } else if (document.hasFocus()) {
      this.showsNative ||= this.isEdited;
    }
    this.invalidate();
  }

  /** A label's `for` reaches neither into a shadow root nor a contenteditable. */
  private onLabelClick({ target }: MouseEvent): void {
    const { group, caption } = this.field;
    const control: Control | undefined = this.view.controls[0];
    if (!control || group || caption.hasAttribute('for') || caption.contains((target as Element).closest('a,button')))
      return;
    control.focus();
    if (isChoice(control)) control.click();
  }
}
