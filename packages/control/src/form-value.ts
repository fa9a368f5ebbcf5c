import { ancestry } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  emit,
  listen,
  matches,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import type { Control } from './control.ts';
import { onLeave } from './listeners.ts';
import { watchAttributes } from './watch.ts';

export interface FormValueOptions {
  /** The texts that a form submits. The default is the value, or each item of a list. */
  entries?(): string[];
  /** The name of an entry, where entries differ in name. */
  nameAt?(index: number): string;
  /** Takes focus when the browser reports that the value is missing. Without it, an input of the widget must. */
  focusTarget?(): HTMLElement | undefined;
  /** The value or `isDisabled` changed with no bindable's callback: in place, by a reset or by a fieldset. */
  onChange?(): void;
  /** The form was reset, and the first value is back. Drop whatever was typed. */
  onReset?(): void;
  /** Focus left the control. It comes before the host's `blur`, on which an app validates. */
  onLeave?(): void;
}

/** Makes an element behave in a form as a native control does. Create it in the element's constructor. */
export class FormValue<Value> {
  /** From the template: `<input type="hidden" ref="form.field">`. It carries the first entry, and fires the events. */
  field!: HTMLInputElement;
  /** By the control's own `disabled`, or by a fieldset's. */
  isDisabled = false;

  private readonly host = resolveHost();
  private readonly observers = resolve(IObserverLocator);
  private readonly control: Control<Value>;
  private readonly options: FormValueOptions;
  /** They carry the entries after the first. */
  private readonly extras: HTMLInputElement[] = [];
  private readonly subscriber = { handleCollectionChange: (): void => this.refresh() };
  private followedList?: unknown[];
  private stop?: Dispose;

  constructor(control: Control<Value>, options: FormValueOptions = {}) {
    this.control = control;
    this.options = options;
  }

  attach(): void {
    const { host, field, options } = this;
    const firstValue = copyOf(this.control.value);
    const fieldsets = ancestry(host).filter(node => node.localName === 'fieldset');
    this.stop = disposeAll(
      listen(host.getRootNode(), 'reset', event => {
        if (event.target === field.form && !event.defaultPrevented) this.restore(copyOf(firstValue));
      }),
      listen(field, 'focus', () => options.focusTarget?.()?.focus()),
      onLeave(host, ({ relatedTarget }) => {
        options.onLeave?.();
        // `& validate:'blur'` and `blur.trigger` listen on the host, which a blur does not reach.
        host.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
      }),
      watchAttributes(fieldsets, ['disabled'], () => this.refresh()),
    );
    this.update();
  }

  detach(): void {
    this.stop?.();
    this.stop = undefined;
    this.follow(undefined);
  }

  /** Writes the bindables to the form. Call it when any of them changes. */
  update(): void {
    if (!this.stop) return;
    const { value } = this.control;
    this.follow(Array.isArray(value) ? value : undefined);
    this.writeEntries(this.options.entries?.() ?? [value].flat().map(item => String(item ?? '')));
    this.writeRequired();
    this.isDisabled = this.control.disabled || matches(this.field, ':disabled');
  }

  /** Makes the user's change, and tells the app. False if it was refused. The same value again is no change. */
  commit(value: Value): boolean {
    if (isSame(value, this.control.value)) return true;
    const isAccepted = this.step(value);
    if (isAccepted) this.finish();
    return isAccepted;
  }

  /** One step of a change that goes on, such as a drag: all of `commit` but the `change` event. */
  step(value: Value): boolean {
    const { control } = this;
    const previous = control.value;
    if (isSame(value, previous)) return true;
    if (this.isDisabled || control.readonly || !emit(this.host, 'a11y-change', { value, previous })) return false;
    control.value = value;
    this.update();
    this.fire('input');
    return true;
  }

  /** Ends a series of steps. */
  finish(): void {
    this.fire('change');
  }

  private fire(type: string): void {
    // The app may have removed the control on hearing of its value, which empties the template's references.
    const field = this.field as HTMLInputElement | null;
    field?.dispatchEvent(new Event(type, { bubbles: true }));
  }

  private restore(value: Value | undefined): void {
    this.control.value = value;
    this.options.onReset?.();
    this.refresh();
  }

  private refresh(): void {
    this.update();
    this.options.onChange?.();
  }

  private follow(list: unknown[] | undefined): void {
    const { followedList, observers, subscriber } = this;
    if (list === followedList) return;
    if (followedList) observers.getArrayObserver(followedList).unsubscribe(subscriber);
    if (list) observers.getArrayObserver(list).subscribe(subscriber);
    this.followedList = list;
  }

  private writeEntries(entries: string[]): void {
    const { field, extras, control } = this;
    const nameAt = (index: number): string => this.options.nameAt?.(index) ?? control.name;
    const extraCount = Math.max(
      0,
      entries.findLastIndex((_, index) => nameAt(index)),
    );
    for (const extra of extras.splice(extraCount)) extra.remove();
    while (extras.length < extraCount) {
      const extra = field.ownerDocument.createElement('input');
      extra.type = 'hidden';
      (extras.at(-1) ?? field).after(extra);
      extras.push(extra);
    }
    [field, ...extras].forEach((input, index) => {
      const entry = entries[index] ?? '';
      // An empty list submits nothing, as a `<select multiple>` does.
      setAttribute(input, 'name', (index < entries.length && nameAt(index)) || null);
      // The attribute, since the browser puts each input back to it just after the `reset` event.
      setAttribute(input, 'value', entry);
      // In WebKit an input that was once hidden no longer follows that attribute.
      if (input.value !== entry) input.value = entry;
      input.toggleAttribute('disabled', control.disabled);
    });
  }

  /** The browser validates only an input that it can focus, so the field then turns into a text input out of sight. */
  private writeRequired(): void {
    const { field, control } = this;
    const isRequired = control.required && !control.readonly && !!this.options.focusTarget?.();
    if (isRequired === field.required) return;
    field.required = isRequired;
    field.type = isRequired ? 'text' : 'hidden';
    field.tabIndex = -1;
    setAttribute(field, 'aria-hidden', true);
    field.autocomplete = 'off';
    field.style.cssText = 'position:absolute;width:1px;height:1px;min-height:0;padding:0;opacity:0;pointer-events:none';
  }
}

function copyOf<Value>(value: Value): Value {
  return Array.isArray(value) ? ([...(value as unknown[])] as Value) : value;
}

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return (one ?? null) === (other ?? null);
  return one.length === other.length && one.every((item, index) => item === other[index]);
}
