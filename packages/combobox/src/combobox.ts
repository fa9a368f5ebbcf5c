import {
  ArrayWatcher,
  ChosenOptions,
  describeOptions,
  foldFor,
  optionBindables,
  type OptionEntry,
  optionReaders,
  warnOfBadOptions,
} from '@aurelia-a11y/collection/internal';
import { beforeSubmit, controlParsers, FormValue, localeOf, ValidityMessage } from '@aurelia-a11y/control/internal';
import { asFlag, asNumber, asText, IMessages, uniqueId } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { IObservation } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Choice } from './choice.ts';
import template from './combobox.html?raw';
import { type ControlElement, Dropdown } from './dropdown.ts';
import { IdTexts } from './id-texts.ts';
import { listenForInput } from './input.ts';
import { labelControl } from './labelling.ts';
import { english } from './messages.ts';
import { asSource, type Matcher, type OptionReader, type OptionSource } from './options.ts';

/** The bindables that decide what is read from the options. */
const readers = [...optionReaders, 'locale', 'multiple', 'freeText'];

/**
 * A field whose value is picked from a list, which typing narrows.
 * @fires a11y-change The user is picking an option, removing a chip or clearing the field. `detail` is `{ value, previous }`.
 */
export class Combobox<Option = unknown, Value = Option> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-combobox',
    template,
    bindables: {
      ...parsedBindables('a11y-combobox', {
        ...controlParsers(),
        placeholder: asText(),
        options: asSource(),
        debounce: asNumber(200),
        selectOnly: asFlag(),
        freeText: asFlag(),
        autoHighlight: asFlag(),
        inline: asFlag(),
        autocomplete: asText(),
        locale: asText(),
      }),
      ...optionBindables('a11y-combobox'),
    },
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** An array, or a function of the query and an abort signal that gives a promise of one. */
  options?: OptionSource<Option>;
  /** The chosen option, or what `value-of` reads from it, or null. With `multiple` it is an array of those. */
  value?: Value | null;
  /** Any number of options can be chosen. Each shows as a chip. */
  multiple: boolean = false;
  /** Text that names no option is a value too. With `multiple`, Enter or a comma adds it. */
  freeText: boolean = false;
  /** The first match for the typed text is active, so that Enter takes it. */
  autoHighlight: boolean = false;
  /** The rest of the first option that starts with the typed text is filled in and selected. */
  inline: boolean = false;
  /** The input's HTML `autocomplete` token. The default is `off`. */
  autocomplete: string = '';
  /** The attribute `value-of`. Reads what `value` holds in place of the option, such as an id. */
  valueReader?: OptionReader<Option>;
  /** Reads the name of the group in which an option stands. */
  groupOf?: OptionReader<Option>;
  /** Reads an option's text. The default is its `label`, `text`, `name` or `title`. */
  textOf?: OptionReader<Option>;
  /** Reads what a form submits. The default is what `value-of` reads, else the option's `value`, `id` or text. */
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
  readonly chipsId: string = uniqueId();
  /** @internal */
  control!: ControlElement;
  /** @internal */
  messageDisplay!: HTMLElement;
  /** @internal */
  chipTexts: string = '';
  /** @internal */
  readonly chosen: ChosenOptions = new ChosenOptions(this);
  /** @internal */
  readonly form: FormValue<unknown> = new FormValue<unknown>(this, {
    entries: () => this.chosen.formEntries(),
    focusTarget: () => (this.selectOnly ? this.control : undefined),
    onChange: () => {
      this.valueChanged();
      this.revertIfLocked();
    },
    onReset: () => this.choice.revert(),
    onLeave: () => this.choice.finish(),
  });
  /** @internal */
  readonly dropdown: Dropdown = new Dropdown({
    settings: this,
    control: () => this.control,
    source: () => this.options,
    fold: () => foldFor(localeOf(this.host, this.locale)),
    describe: options => this.describe(options),
    isSelected: entry => !!this.chosen.find(entry),
    onActive: entry => this.choice.complete(entry),
  });
  /** @internal */
  readonly choice: Choice = new Choice(this.dropdown, {
    settings: this,
    chosen: this.chosen,
    // The app may remove the combobox on hearing of a change, which empties the template's references.
    control: () => this.control ?? this.wiredControl,
    commit: value => this.form.commit(value),
    complain: text => this.complain(text),
  });

  private readonly host = resolveHost();
  private readonly observation = resolve(IObservation);
  private readonly optionsWatcher = new ArrayWatcher(() => this.readOptions());
  private readonly idTexts = new IdTexts(options => this.takeAnswer(options));
  private wiredControl?: ControlElement;
  private message?: ValidityMessage;
  private isAttached = false;
  private hasWarned = false;
  private stopListening?: Dispose;
  private stopGuarding?: Dispose;
  private unwireControl?: Dispose;

  /** @internal */
  attached(): void {
    const { host } = this;
    this.isAttached = true;
    this.optionsChanged();
    this.form.attach();
    this.stopListening = disposeAll(listenForInput(host, this.dropdown, this.choice), this.watchText());
    this.stopGuarding = guardFocus(host, () => () => tryFocus(this.control));
    this.wireControl();
  }

  /** @internal */
  detaching(): void {
    if (!this.isAttached) return;
    this.isAttached = false;
    this.choice.revert();
    this.dropdown.detach();
    this.idTexts.forget();
    this.optionsWatcher.stop();
    this.form.detach();
    this.stopListening?.();
    this.unwireControl?.();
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
    this.askForTexts();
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
    if ('selectOnly' in changes || 'multiple' in changes) {
      this.choice.revert();
      this.wireControl();
    }
  }

  private wireControl(): void {
    const { control, multiple } = this;
    this.wiredControl = control;
    this.unwireControl?.();
    this.unwireControl = disposeAll(
      labelControl(this.host, control, multiple ? this.chipsId : undefined),
      beforeSubmit(control, event => this.choice.onSubmit(event)),
    );
    this.message = multiple ? new ValidityMessage(control as HTMLInputElement, this.messageDisplay) : undefined;
  }

  private complain(text: string): void {
    const word = this.freeText ? this.text.comboboxNotAdded : this.text.comboboxNoMatch;
    this.message?.set(text && word({ text }));
  }

  private revertIfLocked(): void {
    if (this.form.isDisabled || this.readonly) this.choice.revert();
  }

  /** A chosen option may be renamed in place. */
  private watchText(): Dispose {
    const watcher = this.observation.watch(
      this,
      ({ chosen }) => chosen.items.map(item => chosen.textOf(item)).join(),
      () => this.showValue(),
      { immediate: false },
    );
    return () => watcher.stop();
  }

  private readOptions(): void {
    const listed: readonly unknown[] = Array.isArray(this.options) ? this.options : [];
    this.checkOptions(listed);
    this.chosen.setOptions(listed);
    this.showValue();
    this.idTexts.forget();
    this.askForTexts();
    this.dropdown.refresh();
  }

  private describe(options: readonly unknown[]): OptionEntry[] {
    if (typeof this.options === 'function') this.takeAnswer(options);
    return describeOptions(options, this);
  }

  private takeAnswer(options: readonly unknown[]): void {
    this.checkOptions(options);
    if (!this.valueReader) return;
    this.chosen.learn(options);
    this.showValue();
  }

  private askForTexts(): void {
    const mayBeIds = !!this.valueReader && !(this.freeText && this.choice.hasTypedText);
    this.idTexts.ask(mayBeIds ? this.options : undefined, this.chosen.items);
  }

  private checkOptions(options: readonly unknown[]): void {
    this.hasWarned ||= warnOfBadOptions(options, this, this.host);
  }

  private showValue(): void {
    this.chosen.read();
    const texts = this.chosen.items.map(item => item.text).join(', ');
    this.chipTexts = this.multiple ? texts : '';
    this.choice.show(this.multiple ? '' : texts);
    this.form.update();
  }
}
