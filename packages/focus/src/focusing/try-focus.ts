import { activeElement, isShown } from '@aurelia-a11y/core';
import { listen, matches } from '@aurelia-a11y/core/internal';

const inputsWithoutText = ['button', 'submit', 'reset', 'image', 'checkbox', 'radio', 'range', 'color', 'file'];

/** Whether focus may rest on the element. Browsers leave it on a hidden or disabled one for a frame or for good. */
export function isUsable(element: Element): boolean {
  return !matches(element, ':disabled') && isShown(element);
}

/** Whether letters and arrows edit the element's text. */
export function isTextField(element: Element): boolean {
  if (element.localName === 'input') return !inputsWithoutText.includes((element as HTMLInputElement).type);
  return element.localName === 'textarea' || !!(element as Partial<HTMLElement>).isContentEditable;
}

/** Focuses the element, and says whether that worked. */
export function tryFocus(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (!element || !isUsable(element)) return false;
  element.focus(options);
  return (element.getRootNode() as Document).activeElement === element;
}

/** Focuses the first of the elements that takes focus, and says whether one did. */
export function focusFirst(elements: (HTMLElement | null | undefined)[]): boolean {
  for (const element of elements) {
    if (tryFocus(element)) return true;
  }
  return false;
}

/** Like `tryFocus`, but lends a heading or a container a `tabindex` for as long as it has focus. */
export function forceFocus(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (tryFocus(element, options)) return true;
  if (!element || element.hasAttribute('tabindex') || !isUsable(element)) return false;

  const removeTabIndex = (): void => {
    // Leaving the window blurs the element too, but it stays the active one.
    if (activeElement() === element) return;
    stopListening();
    element.removeAttribute('tabindex');
  };
  const stopListening = listen(element, 'blur', removeTabIndex);
  element.tabIndex = -1;
  element.focus(options);
  const hasFocus = activeElement() === element;
  if (!hasFocus) removeTabIndex();
  return hasFocus;
}
