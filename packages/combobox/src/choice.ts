import type { OptionEntry } from '@aurelia-a11y/collection/internal';
import { activeElement } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import type { Aim, ControlElement, Dropdown } from './dropdown.ts';
import { HeldSubmit } from './held-submit.ts';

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
  /** The user has finished typing, and the options that the text may name are still on their way. */
  isWaiting = false;
  readonly owner: ChoiceOwner;

  private readonly dropdown: Dropdown;
  /** What the user has typed since the last choice. */
  private typed?: string;
  private abortLookUp?: Dispose;
  private heldSubmit?: HeldSubmit;

  constructor(dropdown: Dropdown, owner: ChoiceOwner) {
    this.dropdown = dropdown;
    this.owner = owner;
  }

  get isTyping(): boolean {
    return this.typed !== undefined;
  }

  get hasFocus(): boolean {
    return activeElement() === this.owner.control();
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
    this.stopWaiting();
    this.dropdown.open(this.typed ?? '', entries => {
      const index = this.isTyping ? -1 : entries.findIndex(entry => this.owner.isValue(entry.option));
      return index < 0 && otherwise ? otherwise(entries, -1) : index;
    });
  }

  /** Text that arrives with no focus is a form filler's, and nobody is there to use a list. */
  type(text: string): void {
    this.stopWaiting();
    this.typed = text;
    if (this.hasFocus) this.dropdown.open(text, undefined, this.owner.debounce());
    else if (text.trim()) this.accept();
  }

  /** Takes text that a form filler has finished with. */
  fill(text: string): void {
    if (text !== this.typed) this.stopWaiting();
    this.typed = text;
    this.finish();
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

  /** Typing is over. The list closes, and the text is accepted now or once the options have come. */
  finish(): void {
    if (this.isWaiting || this.accept()) return;
    this.abortLookUp = this.dropdown.search.lookUp(this.typed!, hasFailed => this.onAnswer(hasFailed));
    this.dropdown.close();
    if (!this.abortLookUp) return this.revertIfLeft();
    this.isWaiting = true;
    this.heldSubmit = new HeldSubmit(this.owner.control());
  }

  /** Closes the list, and shows the value in place of anything typed. */
  revert(): void {
    this.stopWaiting();
    this.dropdown.close();
    this.typed = undefined;
    this.show(this.text);
  }

  /** With the user gone, the text must not differ from the value. */
  private revertIfLeft(): void {
    if (!this.hasFocus) this.revert();
  }

  private onAnswer(hasFailed: boolean): void {
    const { heldSubmit } = this;
    this.abortLookUp = undefined;
    this.stopWaiting();
    if (hasFailed) this.dropdown.voice.failure();
    if (this.accept()) heldSubmit?.replay();
    else this.revertIfLeft();
  }

  private stopWaiting(): void {
    this.isWaiting = false;
    this.abortLookUp?.();
    this.abortLookUp = undefined;
    this.heldSubmit?.stop();
    this.heldSubmit = undefined;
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
