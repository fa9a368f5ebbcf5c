import { type OptionReaders, valueGetter } from './options.ts';
import { getterFor, spell, textGetter } from './readers.ts';

/** The bindables of a control whose value is picked from options. */
interface Chooser extends OptionReaders {
  readonly value?: unknown;
  readonly multiple: boolean;
  readonly freeText?: boolean;
}

/** One item of a control's value. It is the same object for as long as the value holds that item. */
export interface ChosenOption {
  /** As the app holds it. */
  readonly value: unknown;
  /** The `value` of its entry in the list. It differs where a matcher has tied the two. */
  key?: unknown;
  /** Undefined for free text, and for an id whose option has not been seen. */
  option?: unknown;
  text: string;
}

/** Finds the options that a value stands for. A change of value costs nothing for the options that it leaves out. */
export class ChosenOptions {
  items: ChosenOption[] = [];

  private readonly chooser: Chooser;
  private options: readonly unknown[] = [];
  private optionsByValue = new Map<unknown, unknown>();
  private itemsByKey = new Map<unknown, ChosenOption>();

  constructor(chooser: Chooser) {
    this.chooser = chooser;
  }

  /** Call `read` afterwards. */
  setOptions(options: readonly unknown[]): void {
    this.options = options;
    this.optionsByValue = new Map();
    this.learn(options);
  }

  /** Adds to the options that an id can name, as a server's answer does. */
  learn(options: readonly unknown[]): void {
    const getValue = valueGetter(this.chooser);
    for (const option of options) if (option != null) this.optionsByValue.set(getValue(option), option);
  }

  /** Call it when the value, the options or a reader has changed. */
  read(): void {
    const { value, multiple } = this.chooser;
    const values: unknown[] = multiple && Array.isArray(value) ? value : [value];
    const getValue = valueGetter(this.chooser);
    const old = new Map(this.items.map(item => [item.value, item]));
    this.itemsByKey = new Map();
    for (const held of values) {
      if (held == null) continue;
      const item = old.get(held) ?? { value: held, text: '' };
      const listed = this.listedFor(held);
      // An id keeps its text when its option leaves the list.
      item.option = listed ?? (this.isOwnOption(held) ? held : item.option);
      item.key = listed === undefined ? held : getValue(listed);
      item.text = this.textOf(item);
      this.itemsByKey.set(item.key, item);
    }
    this.items = [...this.itemsByKey.values()];
  }

  /** The item of the value that an entry stands for. */
  find({ option, value }: { option?: unknown; value: unknown }): ChosenOption | undefined {
    const item = this.itemsByKey.get(value);
    if (item || !this.chooser.matcher) return item;
    return this.items.find(other => this.isMatch(option, other.value));
  }

  /** What the value would hold for these entries' values. The app's own objects stay in it. */
  valuesFor(keys: readonly unknown[]): unknown[] {
    return keys.map(key => this.itemsByKey.get(key)?.value ?? key);
  }

  textOf({ option, value }: ChosenOption): string {
    return spell(option === undefined ? value : textGetter(this.chooser.textOf)(option));
  }

  /** What a form submits. */
  formEntries(): string[] {
    const entries = this.items.map(item => this.formEntryOf(item));
    return entries.length || this.chooser.multiple ? entries : [''];
  }

  private formEntryOf({ option, value, text }: ChosenOption): string {
    const { formValueOf, valueReader } = this.chooser;
    const isPlain = typeof value !== 'object';
    const usual = valueReader && isPlain ? [] : ['value', 'id'];
    return spell(getterFor(formValueOf, usual)(option) ?? (isPlain ? value : text));
  }

  private listedFor(value: unknown): unknown {
    if (this.chooser.matcher && !this.optionsByValue.has(value)) {
      const match = this.options.find(option => this.isMatch(option, value));
      this.optionsByValue.set(value, match);
    }
    return this.optionsByValue.get(value);
  }

  private isMatch(option: unknown, value: unknown): boolean {
    const { matcher, valueReader } = this.chooser;
    const isComparable = option != null && (!!valueReader || this.isOwnOption(value));
    return isComparable && matcher!(option as never, value as never);
  }

  /** The app's readers and matcher expect an option, and may throw on an id or on free text. */
  private isOwnOption(value: unknown): boolean {
    const { valueReader, freeText } = this.chooser;
    return !valueReader && !(freeText && typeof value === 'string');
  }
}
