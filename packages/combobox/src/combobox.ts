import { ancestry, asFlag, asNumber, asText, IMessages, uniqueId } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, emit, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { IObservation, IObserverLocator } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { type Aim, Dropdown } from './dropdown.ts';
import { type Fold, foldFor } from './fold.ts';
import { joinForm, reportChange } from './form-value.ts';
import { listenForInput } from './input.ts';
import { english } from './messages.ts';
import { type Control, handOnNames, warnIfNameless } from './naming.ts';
import {
  asMatcher,
  asReader,
  asSource,
  type Matcher,
  type OptionReader,
  type OptionSource,
  read,
  readFormValue,
  readText,
  warnOfMistake,
} from './options.ts';
import type { Entry } from './search.ts';
import { template } from './template.ts';

/**
 * A field whose value is picked from a list, which typing narrows.
 * @fires a11y-change The user is picking an option or clearing the field. `detail` is `{ value, previous }`.
 */
export class Combobox<Option = unknown> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-combobox',
    template,
    bindables: parsedBindables(
      'a11y-combobox',
      {
        label: asText(),
        placeholder: asText(),
        name: asText(),
        inputId: asText(),
        options: asSource(),
        value: input => input,
        matcher: asMatcher(),
        debounce: asNumber(200),
        textOf: asReader(),
        formValueOf: asReader(),
        disabledOf: asReader(),
        selectOnly: asFlag(),
        required: asFlag(),
        disabled: asFlag(),
      },
      'value',
    ),
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** An array, or a function of the query and an abort signal that gives a promise of one. */
  options?: OptionSource<Option>;
  /** The chosen option. It is null once the user clears the field. */
  value?: Option | null;
  /** The property or function that gives an option's text. The default is its `label`, `text`, `name` or `title`. */
  textOf?: OptionReader<Option>;
  /** The property or function that gives what a form submits. The default is the option's `value`, `id` or text. */
  formValueOf?: OptionReader<Option>;
  /** The property or function that says whether an option cannot be chosen. The default is its `disabled`. */
  disabledOf?: OptionReader<Option>;
  /** Whether an option stands for the value. The default is `===`. */
  matcher?: Matcher<Option>;
  /** Has no text to edit, like a `<select>`. */
  selectOnly: boolean = false;
  /** The name under which a form submits the value. */
  name: string = '';
  /** Shown while there is no value. */
  placeholder: string = '';
  /** A form is invalid while there is no value. */
  required: boolean = false;
  /** Takes no input, and is not submitted. */
  disabled: boolean = false;
  /** Milliseconds without a key before an options function is called. */
  debounce: number = 200;
  /** The control's id, for a `<label for>` of your own. */
  inputId: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly controlId: string = uniqueId();
  /** @internal */
  readonly listId: string = uniqueId();
  /** @internal */
  readonly dropdown: Dropdown = new Dropdown({
    control: () => this.control,
    source: () => this.options,
    fold: () => this.fold(),
    describe: options => this.describe(options),
    isSelected: ({ option }) => this.isValue(option),
  });
  /** @internal */
  control!: Control;
  /** @internal */
  field!: HTMLInputElement;
  /** @internal */
  selectedText: string = '';

  private readonly host = resolveHost();
  private readonly observers = resolve(IObserverLocator);
  private readonly observation = resolve(IObservation);
  /** The option that stands for the value, else the value itself. */
  private selected: unknown;
  /** What the user has typed since the last choice. */
  private typed?: string;
  private hasWarned = false;
  private stop?: Dispose;
  private stopGuarding?: Dispose;
  private stopNaming?: Dispose;
  private stopObserving?: Dispose;

  /** @internal */
  attached(): void {
    const { host, dropdown, value: initialValue } = this;
    const textWatcher = this.observation.watch(
      this,
      self => self.textFor(self.selected),
      () => this.showValue(),
      { immediate: false },
    );
    this.stop = disposeAll(
      listenForInput(host, dropdown, {
        control: () => this.control,
        isSelectOnly: () => this.selectOnly,
        open: aim => this.open(aim),
        type: text => dropdown.open((this.typed = text), undefined, this.debounce),
        choose: entry => entry.disabled || this.choose(entry.option),
        accept: () => this.accept(),
        revert: () => this.revert(),
      }),
      joinForm(this.field, () => {
        this.value = initialValue;
        this.revert();
      }),
      () => textWatcher.stop(),
    );
    this.stopGuarding = guardFocus(host, () => () => tryFocus(this.control));
    this.stopNaming = handOnNames(host, this.control);
    this.optionsChanged();
    void afterRender().then(() => this.stop && warnIfNameless(host, this.control));
  }

  /** @internal */
  detaching(): void {
    this.revert();
    this.dropdown.search.forget();
    for (const stop of [this.stop, this.stopNaming, this.stopObserving]) stop?.();
    this.stop = this.stopNaming = this.stopObserving = undefined;
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  optionsChanged(): void {
    const { options } = this;
    this.stopObserving = void this.stopObserving?.();
    if (this.stop && Array.isArray(options)) {
      const observer = this.observers.getArrayObserver(options);
      const subscriber = { handleCollectionChange: (): void => this.reread() };
      observer.subscribe(subscriber);
      this.stopObserving = () => observer.unsubscribe(subscriber);
    }
    this.reread();
  }

  /** @internal */
  valueChanged(): void {
    const { selectedText } = this;
    this.showValue();
    // A fresh copy of the same value, as from polling a server, must not interrupt typing.
    if (this.typed !== undefined && selectedText !== this.selectedText) this.revert();
    if (this.dropdown.isOpen) void this.dropdown.list.render();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    if (['textOf', 'formValueOf', 'disabledOf', 'matcher'].some(name => name in changes)) this.reread();
    if (this.disabled || 'selectOnly' in changes) this.revert();
    if (this.stop && 'selectOnly' in changes) {
      this.stopNaming?.();
      this.stopNaming = handOnNames(this.host, this.control);
    }
  }

  private reread(): void {
    if (!this.stop) return;
    if (Array.isArray(this.options))
      this.hasWarned ||= warnOfMistake(this.options, this.textOf as OptionReader, this.host);
    this.showValue();
    this.dropdown.refresh();
  }

  private textFor(option: unknown): string {
    return readText(option, this.textOf as OptionReader);
  }

  private fold(): Fold {
    return foldFor(ancestry(this.host).find(node => node.lang)?.lang);
  }

  private describe(options: readonly unknown[]): Entry[] {
    const fold = this.fold();
    if (options !== this.options) this.hasWarned ||= warnOfMistake(options, this.textOf as OptionReader, this.host);
    return options
      .filter(option => option != null)
      .map(option => {
        const text = this.textFor(option);
        return {
          option,
          text,
          folded: fold(text),
          disabled: !!read(option, this.disabledOf as OptionReader, ['disabled']),
        };
      });
  }

  private isValue(option: unknown): boolean {
    const { value, matcher } = this;
    return value != null && option != null && (option === value || !!matcher?.(option as Option, value));
  }

  private showValue(): void {
    if (!this.stop) return;
    const { options, value, control } = this;
    this.selected =
      (value != null && Array.isArray(options) ? options.find(option => this.isValue(option)) : undefined) ?? value;
    const text = (this.selectedText = this.textFor(this.selected));
    // The browser resets a form's inputs to their default values, after the event in which the value is put back.
    this.field.defaultValue = readFormValue(this.selected, this.formValueOf as OptionReader, text);
    if (!(control instanceof HTMLInputElement) || this.typed !== undefined) return;
    control.defaultValue = text;
    if (control.value !== text) control.value = text;
  }

  private open(otherwise?: Aim): void {
    this.dropdown.open(this.typed ?? '', entries => {
      const index = this.typed === undefined ? entries.findIndex(entry => this.isValue(entry.option)) : -1;
      return index < 0 && otherwise ? otherwise(entries, -1) : index;
    });
  }

  private choose(option: unknown): void {
    const { field, value: previous } = this;
    const isSame = option == null ? previous == null : this.isValue(option);
    // First, since the app may answer by opening a dialog.
    this.dropdown.close();
    if (!isSame && emit(this.host, 'a11y-change', { value: option, previous })) {
      this.value = option as Option;
      reportChange(field);
      if (this.selectOnly) this.dropdown.voice.choice(this.selectedText);
    }
    this.revert();
  }

  private accept(): boolean {
    const { typed, dropdown } = this;
    if (typed === undefined || typed === this.selectedText) this.revert();
    else if (!typed.trim()) this.choose(null);
    else {
      const entry = dropdown.search.named(typed);
      if (!entry) return false;
      this.choose(entry.option);
    }
    return true;
  }

  /** Closes the list, and shows the value in place of anything typed. */
  private revert(): void {
    this.dropdown.close();
    this.typed = undefined;
    this.showValue();
  }
}
