import {
  ArrayWatcher,
  asMatcher,
  asReader,
  describeOptions,
  foldFor,
  formValueOfOption,
  type OptionEntry,
  textOfOption,
  warnOfBadOptions,
} from '@aurelia-a11y/collection/internal';
import { controlParsers, FormValue, labelPart, localeOf } from '@aurelia-a11y/control/internal';
import { asFlag, asNumber, asText, IMessages, uniqueId } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { IObservation } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Choice } from './choice.ts';
import template from './combobox.html?raw';
import { type ControlElement, Dropdown } from './dropdown.ts';
import { listenForInput } from './input.ts';
import { english } from './messages.ts';
import { asSource, type Matcher, type OptionReader, type OptionSource } from './options.ts';

/** The bindables that decide what is read from the options. */
const readers = ['textOf', 'formValueOf', 'disabledOf', 'matcher', 'locale'];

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
        ...controlParsers(),
        placeholder: asText(),
        options: asSource(),
        value: input => input,
        matcher: asMatcher(),
        debounce: asNumber(200),
        textOf: asReader(),
        formValueOf: asReader(),
        disabledOf: asReader(),
        selectOnly: asFlag(),
        locale: asText(),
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
  /** Reads an option's text. The default is its `label`, `text`, `name` or `title`. */
  textOf?: OptionReader<Option>;
  /** Reads what a form submits. The default is the option's `value`, `id` or text. */
  formValueOf?: OptionReader<Option>;
  /** Reads whether an option cannot be chosen. The default is its `disabled`. */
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
  /** Takes focus and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** Milliseconds without a key before an options function is called. */
  debounce: number = 200;
  /** The control's id, for a `<label for>` of your own. */
  inputId: string = '';
  /** The language by whose rules typed text is matched. The default is the nearest `lang`. */
  locale: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly controlId: string = uniqueId();
  /** @internal */
  readonly listId: string = uniqueId();
  /** @internal */
  control!: ControlElement;
  /** @internal */
  readonly form: FormValue<unknown> = new FormValue<unknown>(this, {
    entries: () => [formValueOfOption(this.selectedOption, this)],
    focusTarget: () => (this.selectOnly ? this.control : undefined),
    onChange: () => this.revertIfLocked(),
    onReset: () => this.choice.revert(),
    onLeave: () => this.choice.finish(),
  });
  /** @internal */
  readonly dropdown: Dropdown = new Dropdown({
    control: () => this.control,
    source: () => this.options,
    fold: () => foldFor(localeOf(this.host, this.locale)),
    describe: options => this.describe(options),
    isSelectOnly: () => this.selectOnly,
    isSelected: ({ option }) => this.isValue(option),
  });
  /** @internal */
  readonly choice: Choice = new Choice(this.dropdown, {
    control: () => this.control,
    isSelectOnly: () => this.selectOnly,
    isReadonly: () => this.readonly,
    debounce: () => this.debounce,
    isValue: option => this.isValue(option),
    commit: option => this.form.commit(option),
  });

  private readonly host = resolveHost();
  private readonly observation = resolve(IObservation);
  private readonly optionsWatcher = new ArrayWatcher(() => this.readOptions());
  /** The option that stands for the value, else the value itself. */
  private selectedOption: unknown;
  private isAttached = false;
  private hasWarned = false;
  private stopListening?: Dispose;
  private stopGuarding?: Dispose;
  private stopLabelling?: Dispose;

  /** @internal */
  attached(): void {
    const { host } = this;
    this.isAttached = true;
    this.optionsChanged();
    this.form.attach();
    this.stopListening = disposeAll(listenForInput(host, this.dropdown, this.choice), this.watchText());
    this.stopGuarding = guardFocus(host, () => () => tryFocus(this.control));
    this.stopLabelling = labelPart(host, this.control);
  }

  /** @internal */
  detaching(): void {
    if (!this.isAttached) return;
    this.isAttached = false;
    this.choice.revert();
    this.dropdown.detach();
    this.optionsWatcher.stop();
    this.form.detach();
    this.stopListening?.();
    this.stopLabelling?.();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  optionsChanged(): void {
    if (!this.isAttached) return;
    this.optionsWatcher.watch([this.options]);
    this.readOptions();
  }

  /** @internal */
  valueChanged(): void {
    if (!this.isAttached) return;
    const oldText = this.choice.text;
    this.showValue();
    // A fresh copy of the same value, as from polling a server, must not interrupt typing.
    if (this.choice.isTyping && oldText !== this.choice.text) this.choice.revert();
    if (this.dropdown.isOpen) this.dropdown.list.render();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    if (!this.isAttached) return;
    if (readers.some(name => name in changes)) this.readOptions();
    this.form.update();
    this.revertIfLocked();
    if ('selectOnly' in changes) {
      this.choice.revert();
      this.stopLabelling?.();
      this.stopLabelling = labelPart(this.host, this.control);
    }
  }

  private revertIfLocked(): void {
    if (this.form.isDisabled || this.readonly) this.choice.revert();
  }

  /** The chosen option may be renamed in place. */
  private watchText(): Dispose {
    const watcher = this.observation.watch(
      this,
      self => textOfOption(self.selectedOption, self),
      () => this.showValue(),
      { immediate: false },
    );
    return () => watcher.stop();
  }

  private readOptions(): void {
    if (Array.isArray(this.options)) this.checkOptions(this.options);
    this.showValue();
    this.dropdown.refresh();
  }

  private describe(options: readonly unknown[]): OptionEntry[] {
    // An array was checked when it came.
    if (options !== this.options) this.checkOptions(options);
    return describeOptions(options, this);
  }

  private checkOptions(options: readonly unknown[]): void {
    this.hasWarned ||= warnOfBadOptions(options, this, this.host);
  }

  private isValue(option: unknown): boolean {
    const { value, matcher } = this;
    if (value == null || option == null) return value == null && option == null;
    return option === value || !!matcher?.(option as Option, value);
  }

  private showValue(): void {
    const { options, value } = this;
    const listed: readonly unknown[] = value != null && Array.isArray(options) ? options : [];
    this.selectedOption = listed.find(option => this.isValue(option)) ?? value;
    this.choice.show(textOfOption(this.selectedOption, this));
    this.form.update();
  }
}
