import { type Aim, optionTypeahead, stepIndex } from '@aurelia-a11y/collection/internal';
import { isComposing } from '@aurelia-a11y/core/internal';
import { createTypeahead } from '@aurelia-a11y/focus/internal';
import type { Choice } from './choice.ts';
import type { Dropdown } from './dropdown.ts';

const page = 10;

const none: Aim = () => -1;
const first: Aim = () => 0;
const last: Aim = entries => entries.length - 1;

function step(by: number, wraps: boolean): Aim {
  return (entries, current) => stepIndex(entries.length, current, by, wraps);
}

/** The keys of the W3C's editable and select-only comboboxes. Escape reaches an open list through the layer stack. */
export class Keys {
  private readonly dropdown: Dropdown;
  private readonly choice: Choice;
  private readonly typeahead = optionTypeahead(createTypeahead);

  constructor(dropdown: Dropdown, choice: Choice) {
    this.dropdown = dropdown;
    this.choice = choice;
  }

  handle(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || this.choice.settings.readonly) return;
    if (this.isSelectOnly() && this.typeAhead(event)) return;
    if (event.ctrlKey || event.metaKey) return;
    const isClaimed = this.act(event);
    if (isClaimed) event.preventDefault();
  }

  /** Says whether the key went into a word. */
  private typeAhead(event: KeyboardEvent): boolean {
    const aim = this.typeahead(event, this.dropdown.list.entries);
    if (aim) this.goTo(aim);
    return !!aim;
  }

  /** Says whether the key is claimed. */
  private act({ key, altKey, shiftKey }: KeyboardEvent): boolean {
    const { dropdown } = this;
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp':
        this.onArrow(key === 'ArrowDown', altKey);
        return true;
      case 'PageDown':
      case 'PageUp':
        if (dropdown.isOpen) dropdown.move(step(key === 'PageDown' ? page : -page, false));
        return dropdown.isOpen;
      case 'Home':
      case 'End':
        if (!this.isSelectOnly() || altKey) return this.returnToText();
        this.goTo(key === 'Home' ? first : last);
        return true;
      case 'ArrowLeft':
      case 'ArrowRight':
        return this.returnToText();
      case ' ':
        return this.isSelectOnly() && this.onEnter();
      case 'Enter':
        return this.onEnter();
      case 'Tab':
        if (dropdown.list.active && !shiftKey) this.finish();
        return false;
      case 'Escape':
        this.onEscape();
        // Left unclaimed, so that a dialog around it closes too.
        return false;
      default:
        return false;
    }
  }

  /** As with a list that is shown, it takes a second Escape to drop free text. */
  private onEscape(): void {
    const { dropdown } = this;
    if (dropdown.isDormant) dropdown.close();
    else if (!dropdown.isOpen) this.choice.revert();
  }

  private onArrow(isDown: boolean, altKey: boolean): void {
    const { dropdown, choice } = this;
    if (!dropdown.isOpen) {
      const edge = isDown || this.isSelectOnly() ? first : last;
      choice.open(altKey ? undefined : edge);
    } else if (!altKey) {
      dropdown.move(step(isDown ? 1 : -1, !this.isSelectOnly()));
    } else if (!isDown) {
      this.finish();
    }
  }

  /** Says whether the key is claimed. If not, it submits the form. */
  private onEnter(): boolean {
    const { dropdown, choice } = this;
    const { active } = dropdown.list;
    if (active) choice.pick(active, !dropdown.isSuggesting);
    else if (choice.settings.freeText && choice.hasTypedText) return this.enterText();
    else if (dropdown.state === 'failed') dropdown.move(none);
    else if (this.isSelectOnly()) this.toggle();
    else if (dropdown.isOpen || (choice.settings.multiple && choice.hasTypedText)) this.finishTyping();
    // The form is submitted only with the value that the user sees. While waiting for it, the submit is held.
    else if (choice.isWaiting || choice.accept()) return false;
    else this.goTo(none);
    return true;
  }

  /** Free text is a value, even if the options have failed. With no list open, one text goes on to submit its form. */
  private enterText(): boolean {
    const { choice } = this;
    const isClaimed = this.dropdown.isOpen || choice.settings.multiple;
    this.finishTyping();
    const isRefused = choice.isTyping && !choice.isWaiting;
    return isClaimed || isRefused;
  }

  private finishTyping(): void {
    const { choice } = this;
    choice.finish(choice.settings.autoHighlight && this.dropdown.isSuggesting);
  }

  /** The caret moves, and a screen reader must follow it back into the text. The key is never claimed. */
  private returnToText(): false {
    this.choice.keepCompletion();
    if (!this.isSelectOnly() && this.dropdown.list.active) this.dropdown.move(none);
    return false;
  }

  private toggle(): void {
    if (this.dropdown.isOpen) this.dropdown.close();
    else this.choice.open(first);
  }

  private goTo(aim: Aim): void {
    if (!this.dropdown.isOpen) this.choice.open();
    this.dropdown.move(aim);
  }

  private finish(): void {
    const { active } = this.dropdown.list;
    // Among chips, the active option is often one that was just dealt with.
    const isMeant = !this.choice.settings.multiple || this.choice.hasTypedText;
    if (active && isMeant) this.choice.pick(active, false);
    this.dropdown.close();
  }

  private isSelectOnly(): boolean {
    return this.choice.settings.selectOnly;
  }
}
