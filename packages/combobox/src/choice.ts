import { type Aim, type ChosenOptions, indexOfAlike, type OptionEntry } from '@aurelia-a11y/collection/internal';
import { activeElement } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { type Candidate, Chips, separator } from './chips.ts';
import { Completion, restOf } from './completion.ts';
import type { ControlElement, Dropdown } from './dropdown.ts';
import { holdSubmit } from './held-submit.ts';
import type { Settings } from './settings.ts';

export interface ChoiceOwner {
  readonly settings: Settings;
  readonly chosen: ChosenOptions;
  control(): ControlElement;
  /** False if the app refused. */
  commit(value: unknown): boolean;
  /** Says that text beside the chips was not added. An empty one takes that back. */
  complain(text: string): void;
}

/** The way from what the user types or picks to the value, and from the value back to the control's text. */
export class Choice {
  /** The value's text. It is empty where chips show the value. */
  text = '';
  /** The user has finished typing, and the options that the text may name are still on their way. */
  isWaiting = false;
  readonly owner: ChoiceOwner;
  readonly settings: Settings;
  readonly chips: Chips;

  private readonly dropdown: Dropdown;
  private readonly completion = new Completion(() => this.owner.control() as HTMLInputElement);
  /** What the user has typed since the last choice. */
  private typed?: string;
  private abortLookUp?: Dispose;
  private resumeSubmit?: () => void;

  constructor(dropdown: Dropdown, owner: ChoiceOwner) {
    this.dropdown = dropdown;
    this.owner = owner;
    this.settings = owner.settings;
    this.chips = new Chips(owner.chosen, dropdown.voice, values => owner.commit(values));
  }

  get isTyping(): boolean {
    return this.typed !== undefined;
  }

  get hasTypedText(): boolean {
    return !!this.typed?.trim();
  }

  get hasFocus(): boolean {
    return activeElement() === this.owner.control();
  }

  get takesTags(): boolean {
    return this.settings.multiple && this.settings.freeText;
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
      const index = this.isTyping ? -1 : entries.findIndex(entry => this.owner.chosen.find(entry));
      return index < 0 && otherwise ? otherwise(entries, -1) : index;
    });
  }

  /** Text that arrives with no focus is a form filler's, and nobody is there to use a list. */
  type(text: string, mayComplete = false): void {
    this.stopWaiting();
    this.setTyped(text);
    this.completion.isWanted = mayComplete && this.settings.inline;
    if (!this.hasFocus) {
      if (text.trim()) this.accept();
    } else if (!text.trim() && this.dropdown.awaitsFirstResults) {
      // The user has taken the question back.
      this.dropdown.close();
    } else {
      this.dropdown.filter(text, this.suggestionFor(text), this.settings.debounce);
    }
  }

  /** Takes text that a form filler has finished with. */
  fill(text: string): void {
    if (text !== this.typed) this.stopWaiting();
    this.setTyped(text);
    this.finish();
  }

  /** Adds the tags that a separator has ended. The text after the last one is still being typed. */
  splitTags(): void {
    const parts = this.typed?.split(separator) ?? [];
    if (this.takesTags && parts.length > 1) this.addTexts(parts.slice(0, -1), parts.at(-1)!.trimStart());
  }

  /** Fills in the rest of the active option, where `inline` asks for it. */
  complete(entry?: OptionEntry): void {
    const { typed, completion } = this;
    if (!typed?.trim() || !completion.isWanted) return;
    completion.show(typed, entry && !entry.disabled ? restOf(entry.text, typed, this.dropdown.search.fold) : '');
  }

  /** What was filled in counts as typed from here on. */
  keepCompletion(): void {
    const rest = this.completion.end();
    if (rest) this.typed += rest;
  }

  /** Chooses the option. Among chips it takes a chosen one out, unless `mayRemove` is false. */
  pick(entry: OptionEntry, mayRemove = true): void {
    if (entry.disabled) return;
    if (!this.settings.multiple) return this.choose(entry);
    const isAccepted = mayRemove ? this.chips.toggle(entry) : this.chips.add([entry]);
    if (isAccepted) this.startOver(entry);
  }

  /** Takes the typed text as the choice. False if it is none. */
  accept(): boolean {
    this.keepCompletion();
    const { typed } = this;
    if (typed === undefined || typed === this.text) {
      this.revert();
    } else if (this.settings.multiple) {
      const isList = this.takesTags && !this.dropdown.search.named(typed);
      return this.addTexts(isList ? typed.split(separator) : [typed]);
    } else if (!typed.trim()) {
      this.choose();
    } else {
      const candidate = this.read(typed);
      if (!candidate) return false;
      this.choose(candidate);
    }
    return true;
  }

  /** Typing is over. The text is accepted now, or once the options have come, and then the first match may do. */
  finish(takesFirst = false): void {
    if (this.isWaiting || this.accept()) return;
    const { dropdown } = this;
    if (!this.takesTags) {
      this.abortLookUp = dropdown.search.lookUp(this.typed!, hasFailed => this.onAnswer(hasFailed, takesFirst));
    }
    dropdown.close();
    if (!this.abortLookUp) return this.giveUp();
    this.isWaiting = true;
  }

  /** A submit ends the typing, and waits for the options if they are still to come. */
  onSubmit(event: SubmitEvent): void {
    if (this.isTyping) this.finish();
    if (this.isWaiting) this.resumeSubmit = holdSubmit(event);
  }

  /** Closes the list, and shows the value in place of anything typed. */
  revert(): void {
    this.stopWaiting();
    this.dropdown.close();
    this.setTyped(undefined);
    this.show(this.text);
  }

  private setTyped(text: string | undefined): void {
    this.typed = text;
    this.completion.end();
    this.owner.complain('');
  }

  private suggestionFor(text: string): Aim | undefined {
    const { autoHighlight } = this.settings;
    const completes = this.completion.isWanted;
    if (!text.trim() || !(autoHighlight || completes)) return undefined;
    return entries => entries.indexOf(this.dropdown.search.suggest(text, completes, autoHighlight)!);
  }

  /** The option that the text names, else free text. A tag does not wait for a server, since the next one follows. */
  private read(typed: string): Candidate | undefined {
    const { search } = this.dropdown;
    const entry = search.named(typed);
    if (entry) return entry.disabled ? undefined : entry;
    const isFree = this.takesTags || (this.settings.freeText && search.hasAnswered(typed));
    const text = typed.trim();
    return isFree ? { value: text, text } : undefined;
  }

  /** Makes chips of the texts. Those that cannot be added stay in the input, and the result is false. */
  private addTexts(parts: string[], unfinished = ''): boolean {
    const found: Candidate[] = [];
    const left: string[] = [];
    for (const part of parts.filter(text => text.trim())) {
      const candidate = this.read(part);
      if (candidate) found.push(candidate);
      else left.push(part.trim());
    }
    if ((left.length && !found.length) || !this.chips.add(found)) return false;
    const rest = (unfinished ? [...left, unfinished] : left).join(', ');
    if (rest) {
      this.owner.control().value = rest;
      this.type(rest);
    } else {
      this.startOver();
    }
    return !left.length;
  }

  /** After a chip, the text is empty, and an open list has every option again. */
  private startOver(picked?: OptionEntry): void {
    if (!this.dropdown.isOpen || !this.hasFocus) return this.revert();
    if (!this.isTyping) return;
    this.setTyped(undefined);
    this.show(this.text);
    this.dropdown.open('', entries => indexOfAlike(entries, picked));
  }

  /** Text beside chips stays, with a message. Text in place of a value must not outlast the user's visit. */
  private giveUp(): void {
    if (this.settings.multiple) this.owner.complain(this.typed!.trim());
    else if (!this.hasFocus) this.revert();
  }

  private onAnswer(hasFailed: boolean, takesFirst: boolean): void {
    const { resumeSubmit, dropdown } = this;
    this.abortLookUp = undefined;
    this.stopWaiting();
    if (hasFailed) dropdown.voice.failure();
    const first = takesFirst ? dropdown.search.suggest(this.typed!, false, true) : undefined;
    if (first) this.pick(first, false);
    if (this.accept()) resumeSubmit?.();
    else this.giveUp();
  }

  private stopWaiting(): void {
    this.isWaiting = false;
    this.abortLookUp?.();
    this.abortLookUp = undefined;
    this.resumeSubmit = undefined;
  }

  /** With no candidate, it clears the value. */
  private choose(candidate?: Candidate): void {
    const { dropdown, owner } = this;
    // First, since the app may answer by opening a dialog.
    dropdown.close();
    const isValue = candidate ? !!owner.chosen.find(candidate) : !owner.chosen.items.length;
    const hasChanged = !isValue && owner.commit(candidate?.value ?? null);
    if (hasChanged && this.settings.selectOnly) dropdown.voice.choice(this.text);
    this.revert();
  }
}
