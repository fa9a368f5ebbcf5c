import type { OptionEntry } from '@aurelia-a11y/collection/internal';
import type { Aim, ControlElement, Dropdown } from './dropdown.ts';

export interface ChoiceOwner {
  control(): ControlElement;
  isSelectOnly(): boolean;
  isReadonly(): boolean;
  debounce(): number;
  /** Null stands for having no value. */
  isValue(option: unknown): boolean;
  /** False if the app refused. */
  commit(option: unknown): boolean;
}

/** The way from what the user types or picks to the value, and from the value back to the control's text. */
export class Choice {
  /** The value's text. */
  text = '';
  readonly owner: ChoiceOwner;

  private readonly dropdown: Dropdown;
  /** What the user has typed since the last choice. */
  private typed?: string;

  constructor(dropdown: Dropdown, owner: ChoiceOwner) {
    this.dropdown = dropdown;
    this.owner = owner;
  }

  get isTyping(): boolean {
    return this.typed !== undefined;
  }

  /** Takes the value's text. The control shows it unless the user is typing. */
  show(text: string): void {
    const control = this.owner.control();
    this.text = text;
    if (this.isTyping || control.localName !== 'input') return;
    // The browser puts each input back to its default just after the `reset` event.
    control.setAttribute('value', text);
    if (control.value !== text) control.value = text;
  }

  /** Opens on the selected option, else where the aim leads. */
  open(otherwise?: Aim): void {
    this.dropdown.open(this.typed ?? '', entries => {
      const index = this.isTyping ? -1 : entries.findIndex(entry => this.owner.isValue(entry.option));
      return index < 0 && otherwise ? otherwise(entries, -1) : index;
    });
  }

  type(text: string): void {
    this.typed = text;
    this.dropdown.open(text, undefined, this.owner.debounce());
  }

  pick(entry: OptionEntry): void {
    if (!entry.disabled) this.choose(entry.option);
  }

  /** Takes the typed text as the choice, and closes. False if it names no option. */
  accept(): boolean {
    const { typed } = this;
    if (typed === undefined || typed === this.text) {
      this.revert();
    } else if (!typed.trim()) {
      this.choose(null);
    } else {
      const entry = this.dropdown.search.named(typed);
      if (!entry) return false;
      this.choose(entry.option);
    }
    return true;
  }

  /** The user has gone, and the text must not differ from the value. */
  leave(): void {
    if (!this.accept()) this.revert();
  }

  /** Closes the list, and shows the value in place of anything typed. */
  revert(): void {
    this.dropdown.close();
    this.typed = undefined;
    this.show(this.text);
  }

  private choose(option: unknown): void {
    const { dropdown, owner } = this;
    // First, since the app may answer by opening a dialog.
    dropdown.close();
    const hasChanged = !owner.isValue(option) && owner.commit(option);
    if (hasChanged && owner.isSelectOnly()) dropdown.voice.choice(this.text);
    this.revert();
  }
}
