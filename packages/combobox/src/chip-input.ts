import { activeElement, isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, listen } from '@aurelia-a11y/core/internal';
import type { Chips } from './chips.ts';
import type { ControlElement } from './dropdown.ts';

const removeButton = '.a11y-combobox-remove';

export function isChipButton(target: EventTarget | null): boolean {
  return !!(target as Element).closest(removeButton);
}

/** The chips' buttons are no Tab stops. Arrows lead to them from the start of the text, and back. */
export function listenOnChips(box: HTMLElement, chips: Chips, control: () => ControlElement): Dispose {
  const buttons = (): HTMLElement[] => [...box.querySelectorAll<HTMLElement>(removeButton)];

  function remove(index: number): void {
    const all = buttons();
    const item = chips.items[index];
    const hadFocus = activeElement() === all[index];
    if (!item || !chips.remove(item)) return;
    const next = hadFocus ? all[index + 1] : undefined;
    (next ?? control()).focus();
  }

  function onKeydown(event: KeyboardEvent): void {
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey;
    if (!chips.items.length || event.defaultPrevented || isComposing(event) || hasModifier) return;
    const all = buttons();
    const index = all.indexOf(event.target as HTMLElement);
    const isClaimed = index < 0 ? onControlKey(event, all) : onChipKey(event, all, index);
    if (isClaimed) event.preventDefault();
  }

  function onControlKey({ key, repeat, shiftKey }: KeyboardEvent, all: HTMLElement[]): boolean {
    const { value, selectionEnd } = control() as HTMLInputElement;
    if (!all.length || selectionEnd || shiftKey) return false;
    if (stepOf(key) < 0) all.at(-1)!.focus();
    // A key that is held down to clear the text must not run on through the chips.
    else if (key === 'Backspace' && !value && !repeat) remove(chips.items.length - 1);
    else return false;
    return true;
  }

  function onChipKey({ key, repeat }: KeyboardEvent, all: HTMLElement[], index: number): boolean {
    const step = stepOf(key);
    // Else the controls before it could be reached only by going round.
    if (index + step < 0 && box.closest('[role=toolbar]')) return false;
    if (step) {
      (all[Math.max(0, index + step)] ?? control()).focus();
    } else if (key === 'Home') {
      all[0]!.focus();
    } else if (key === 'End' || key === 'ArrowDown' || key === 'ArrowUp') {
      control().focus();
    } else if (key === 'Backspace' || key === 'Delete' || key === 'Enter') {
      if (!repeat) remove(index);
    } else {
      // The browser types a letter wherever focus is by then.
      if (/^\S$/u.test(key)) control().focus();
      return false;
    }
    return true;
  }

  /** 1 for the arrow that points along the text, and -1 for the one against it. */
  function stepOf(key: string): number {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return 0;
    return (key === 'ArrowLeft') === isRtl(box) ? 1 : -1;
  }

  function onClick({ target }: Event): void {
    if (isChipButton(target)) remove(buttons().findIndex(button => button.contains(target as Node)));
  }

  return disposeAll(listen(box, 'keydown', onKeydown), listen(box, 'click', onClick));
}
