import { isRtl } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';
import { isTextField } from '../focusing/try-focus.ts';

/** Whether the element is a field that needs the key. An arrow leaves a text field once the caret is at that end. */
export function fieldUsesKey(element: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
  if (matches(element, 'select,[type=range],[type=number]')) return !isSideways;
  if (!isTextField(element)) return false;
  if (shiftKey || !key.startsWith('Arrow') || element.isContentEditable) return true;

  const { selectionStart, selectionEnd, value } = element as HTMLInputElement;
  const isOneLine = element.localName === 'input';
  // Some types, such as email, do not tell where their caret is.
  if (selectionStart == null || (isOneLine && !isSideways)) return false;
  const backwardKey = isRtl(element) ? 'ArrowRight' : 'ArrowLeft';
  const end = key === backwardKey || key === 'ArrowUp' ? 0 : value.length;
  return selectionStart !== end || selectionEnd !== end;
}
