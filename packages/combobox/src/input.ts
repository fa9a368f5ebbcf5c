import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matches } from '@aurelia-a11y/core/internal';
import { isChipButton, listenOnChips } from './chip-input.ts';
import { separator } from './chips.ts';
import type { Choice } from './choice.ts';
import type { Dropdown } from './dropdown.ts';
import { Keys } from './keys.ts';

/** Turns keys, presses and moves of focus into actions. Focus stays on the control, or goes to a chip. */
export function listenForInput(host: HTMLElement, dropdown: Dropdown, choice: Choice): Dispose {
  const { anchor, element, list, search } = dropdown;
  const { owner, settings } = choice;
  const keys = new Keys(dropdown, choice);

  function onKeydown(event: KeyboardEvent): void {
    if (!isChipButton(event.target)) keys.handle(event);
  }

  function onInput(event: Event): void {
    const { inputType = '', isComposing } = event as Partial<InputEvent>;
    const { value, selectionStart } = owner.control() as HTMLInputElement;
    const isAdding = inputType === 'insertText' || inputType === 'insertFromPaste';
    // A change to the text under an input method would end its composition.
    choice.type(value, isAdding && !isComposing && selectionStart === value.length);
    if (isComposing) return;
    const isWholeList = /Paste|Drop/.test(inputType) && choice.takesTags && separator.test(value);
    if (isWholeList) choice.accept();
    else choice.splitTags();
  }

  /** An input would turn the line breaks of a pasted list into spaces. */
  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    const isEditable = !settings.readonly && !settings.selectOnly && !isChipButton(event.target);
    if (!choice.takesTags || !isEditable || !separator.test(pasted)) return;
    event.preventDefault();
    const input = owner.control() as HTMLInputElement;
    input.setRangeText(pasted.replace(/[\r\n\t]+/g, ', '), input.selectionStart!, input.selectionEnd!, 'end');
    choice.type(input.value);
    choice.finish();
  }

  function onKeyup(event: KeyboardEvent): void {
    // Firefox clicks a button when Space is released, even if its keydown was claimed.
    if (event.key === ' ' && !isChipButton(event.target)) event.preventDefault();
  }

  function onChange({ isTrusted }: Event): void {
    // The browser also fires it when the user switches windows, or when a screen reader moves focus into the list.
    const isUsers = isTrusted && (dropdown.isOpen || choice.hasFocus);
    if (!isUsers && !settings.selectOnly) choice.fill(owner.control().value);
  }

  function onMousedown(event: Event): void {
    if (event.target !== owner.control()) event.preventDefault();
  }

  function onClick({ target }: Event): void {
    const control = owner.control();
    if (matches(control, ':disabled') || isChipButton(target)) return;
    choice.keepCompletion();
    control.focus();
    if (settings.readonly) return;
    const placesCaret = target === control && !settings.selectOnly;
    if (!dropdown.isOpen) choice.open();
    else if (!placesCaret) dropdown.close();
  }

  function onListClick(event: Event): void {
    // A <label> around the combobox would click the control.
    event.preventDefault();
    const row = list.rowOf(event);
    if (row) choice.pick(row);
    else if (dropdown.state === 'failed') choice.open();
    // A screen reader's own click moves focus without a press.
    if (contains(element, activeElement()) || activeElement() === document.body) owner.control().focus();
  }

  function onFocusin({ target }: Event): void {
    const control = owner.control();
    if (isChipButton(target)) {
      dropdown.close();
    } else if (target !== control) {
      control.focus();
    } else if (!dropdown.isOpen) {
      // Now, so that the first key has only to filter.
      search.forget();
      search.prepare();
    }
  }

  return disposeAll(
    listen(anchor, 'keydown', onKeydown),
    listenOnChips(anchor, choice.chips, () => owner.control()),
    listen(anchor, 'keyup', onKeyup),
    listen(anchor, 'input', onInput),
    listen(anchor, 'compositionend', () => choice.splitTags()),
    listen(anchor, 'paste', onPaste),
    listen(anchor, 'change', onChange),
    listen(anchor, 'mousedown', onMousedown),
    listen(anchor, 'click', onClick),
    listen(element, 'mousedown', event => event.preventDefault()),
    listen(element, 'click', onListClick),
    listen(host, 'focusin', onFocusin),
  );
}
