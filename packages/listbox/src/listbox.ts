import {
  ArrayWatcher,
  ChosenOptions,
  describeOptions,
  optionBindables,
  type OptionEntry,
  OptionList,
  optionReaders,
  warnOfBadOptions,
} from '@aurelia-a11y/collection/internal';
import { controlParsers, FormValue, labelPart } from '@aurelia-a11y/control/internal';
import { activeElement, IMessages, uniqueId } from '@aurelia-a11y/core';
import { createParser, type Dispose, disposeAll, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { IObservation } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { listenForInput } from './input.ts';
import template from './listbox.html?raw';
import { english } from './messages.ts';
import { Picker } from './picker.ts';

/**
 * A list that is always open, from which one option is picked, or several.
 * @fires a11y-change The user is changing the selection. `detail` is `{ value, previous }`.
 */
export class Listbox<Option = unknown, Value = Option> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-listbox',
    template,
    bindables: {
      ...parsedBindables('a11y-listbox', {
        ...controlParsers(),
        options: createParser('an array', input => (Array.isArray(input) ? input : undefined)),
      }),
      ...optionBindables('a11y-listbox'),
    },
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** What can be selected. The array is followed as it changes. */
  options?: readonly Option[];
  /** The selected option, or what `value-of` reads from it. With `multiple` it is an array of those. */
  value?: Value | null;
  /** Any number of options can be selected. */
  multiple: boolean = false;
  /** Reads an option's text. The default is its `label`, `text`, `name` or `title`. */
  textOf?: string | ((option: Option) => unknown);
  /** The attribute `value-of`. Reads what `value` holds in place of the option, such as an id. */
  valueReader?: string | ((option: Option) => unknown);
  /** Reads the name of the group in which an option stands. */
  groupOf?: string | ((option: Option) => unknown);
  /** Reads what a form submits. The default is what `value-of` reads, else the option's `value`, `id` or text. */
  formValueOf?: string | ((option: Option) => unknown);
  /** Reads whether an option cannot be selected. The default is its `disabled`. */
  disabledOf?: string | ((option: Option) => unknown);
  /** Whether an option stands for the value, or for an item of it. The default is `===`. */
  matcher?: (option: Option, value: Option) => boolean;
  /** The name under which a form submits each selected option. */
  name: string = '';
  /** A form is invalid while nothing is selected. */
  required: boolean = false;
  /** Takes no focus, and is not submitted. */
  disabled: boolean = false;
  /** Can be read through and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** The list's id, for a `<label for>` of your own. */
  inputId: string = '';

  /** @internal */
  readonly listId: string = uniqueId();
  /** @internal */
  readonly chosen: ChosenOptions = new ChosenOptions(this);
  /** @internal */
  readonly list: OptionList = new OptionList(entry => !!this.chosen.find(entry));
  /** @internal */
  readonly form: FormValue<unknown> = new FormValue<unknown>(this, {
    entries: () => this.chosen.formEntries(),
    focusTarget: () => this.list.scroller,
    onChange: () => this.valueChanged(),
  });

  private readonly host = resolveHost();
  private readonly text = resolve(IMessages).for(english);
  private readonly announcer = resolve(IAnnouncer);
  private readonly observation = resolve(IObservation);
  private readonly optionsWatcher = new ArrayWatcher(() => this.readOptions());
  private readonly picker = new Picker(this.list, this.chosen, {
    isMultiple: () => this.multiple,
    hasFocus: () => activeElement() === this.list.scroller,
    commit: value => this.form.commit(value),
    speakCount: () => this.speakCount(),
  });
  private hasWarned = false;
  /** Set while it is on the page. */
  private stop?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  attached(): void {
    const { host, list, form } = this;
    // Inline, since the list must scroll by itself with no stylesheet too.
    list.scroller.style.maxHeight = 'var(--a11y-listbox-max-height,18rem)';
    list.attach();
    this.stop = disposeAll(
      listenForInput(this.picker, () => form.isDisabled),
      labelPart(host, list.scroller, () => this.focusUnlessDisabled()),
      this.watchRows(),
      () => this.optionsWatcher.stop(),
      () => form.detach(),
      () => list.detach(),
    );
    this.stopGuarding = guardFocus(host);
    this.optionsChanged();
    form.attach();
  }

  /** @internal */
  detaching(): void {
    this.stop?.();
    this.stop = undefined;
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  optionsChanged(): void {
    if (!this.stop) return;
    this.optionsWatcher.watch([this.options]);
    this.readOptions();
  }

  /** @internal */
  valueChanged(): void {
    if (!this.stop) return;
    this.picker.readValue();
    this.form.update();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    if (!this.stop) return;
    if ([...optionReaders, 'multiple'].some(name => name in changes)) this.readOptions();
    else this.form.update();
  }

  private readOptions(): void {
    const { options = [], chosen } = this;
    this.hasWarned ||= warnOfBadOptions(options, this, this.host);
    chosen.setOptions(options);
    chosen.read();
    this.picker.setEntries(describeOptions(options, this));
    this.form.update();
  }

  /** An option may be renamed or disabled in place. Only the rendered ones are observed, however many there are. */
  private watchRows(): Dispose {
    const watcher = this.observation.watch(
      this,
      self => looksOf(self.readRows()),
      () => {
        if (looksOf(this.readRows()) !== looksOf(this.list.rows)) this.readOptions();
      },
      { immediate: false },
    );
    return () => watcher.stop();
  }

  private readRows(): OptionEntry[] {
    const options = this.list.rows.map(row => row.option);
    return describeOptions(options, this);
  }

  private focusUnlessDisabled(): void {
    if (!this.form.isDisabled) this.list.scroller.focus();
  }

  private speakCount(): void {
    this.announcer.announce(this.text.listboxSelected({ count: this.chosen.items.length }), { key: this.listId });
  }
}

function looksOf(entries: readonly OptionEntry[]): string {
  return entries.map(({ text, group, disabled }) => `${text} ${group} ${disabled}`).join('\n');
}
