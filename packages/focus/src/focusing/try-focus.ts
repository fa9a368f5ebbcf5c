import { activeElement, isShown } from '@aurelia-a11y/core';
import { listen } from '@aurelia-a11y/core/internal';

/** Whether focus may rest on the element. Browsers leave it on a hidden or disabled one for a frame or for good. */
export function isUsable(element: Element): boolean {
  return !element.matches(':disabled') && isShown(element);
}

/** Whether letters and arrows edit the element's text. */
export function isTextField(element: Element): boolean {
  const notText =
    '[type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio],[type=range],[type=color],[type=file]';
  return (element as HTMLElement).isContentEditable || element.matches(`textarea,input:not(${notText})`);
}

/** Focuses the element, and says whether that worked. */
export function tryFocus(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (!element || !isUsable(element)) return false;
  element.focus(options);
  return (element.getRootNode() as Document).activeElement === element;
}

/** Like `tryFocus`, but lends a heading or a container a `tabindex` for as long as it has focus. */
export function forceFocus(element: HTMLElement | null | undefined, options?: FocusOptions): boolean {
  if (tryFocus(element, options)) return true;
  if (!element || element.hasAttribute('tabindex') || !isUsable(element)) return false;
  const giveBack = (): boolean => {
    // Leaving the window blurs the element too, but it stays the active one.
    if (activeElement() === element) return true;
    stopListening();
    element.removeAttribute('tabindex');
    return false;
  };
  const stopListening = listen(element, 'blur', giveBack);
  element.tabIndex = -1;
  element.focus(options);
  return giveBack();
}
