import { activeElement, ancestry } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';

const reach = { bubbles: true, cancelable: true, composed: true };

/** The fields whose text has changed since they took focus. */
const edited = new WeakSet<Element>();

function firePointer(element: Element, type: string, init: PointerEventInit = {}): boolean {
  // jsdom before version 22 has no PointerEvent.
  const Type = type.startsWith('pointer') && typeof PointerEvent === 'function' ? PointerEvent : MouseEvent;
  const { x, y, width, height } = element.getBoundingClientRect();
  const position = { clientX: x + width / 2, clientY: y + height / 2 };
  const pointer = { pointerType: 'mouse', pointerId: 1, isPrimary: true };
  return element.dispatchEvent(new Type(type, { ...reach, ...position, ...pointer, ...init }));
}

function hover(element: HTMLElement): void {
  firePointer(element, 'pointerover');
  firePointer(element, 'pointerenter', { bubbles: false });
  firePointer(element, 'pointermove', { movementX: 1 });
}

function click(element: HTMLElement): void {
  if (matches(element, ':disabled')) return;
  firePointer(element, 'pointerdown', { buttons: 1 });
  const movesFocus = firePointer(element, 'mousedown', { buttons: 1, detail: 1 });
  if (movesFocus) focusFrom(element);
  firePointer(element, 'pointerup');
  firePointer(element, 'mouseup', { detail: 1 });
  firePointer(element, 'click', { detail: 1 });
}

export function rightClick(element: HTMLElement): void {
  const pressed = { button: 2, buttons: 2 };
  firePointer(element, 'pointerdown', pressed);
  const movesFocus = firePointer(element, 'mousedown', pressed);
  if (movesFocus) focusFrom(element);
  firePointer(element, 'contextmenu', pressed);
  firePointer(element, 'pointerup', { button: 2 });
  firePointer(element, 'mouseup', { button: 2 });
}

function focusFrom(element: HTMLElement): void {
  const control = ancestry(element).find(node => node.tabIndex >= 0 || node.hasAttribute('tabindex'));
  if (control) control.focus();
  else activeElement()?.blur();
}

function press(chord: string): void {
  const parts = chord.split(/\+(?=.)/);
  const name = parts.pop()!;
  const key = name === 'Space' ? ' ' : name;
  const init = {
    ...reach,
    key,
    shiftKey: parts.includes('Shift'),
    ctrlKey: parts.includes('Control'),
    altKey: parts.includes('Alt'),
    metaKey: parts.includes('Meta'),
  };
  const target = activeElement() ?? document.body;
  const isUnclaimed = target.dispatchEvent(new KeyboardEvent('keydown', init));
  if (isUnclaimed && clicksOn(key, target)) target.click();
  (activeElement() ?? document.body).dispatchEvent(new KeyboardEvent('keyup', init));
}

function clicksOn(key: string, element: Element): boolean {
  if (key === 'Enter') return matches(element, 'button,a[href],summary');
  return key === ' ' && matches(element, 'button,summary,[type=checkbox],[type=radio]');
}

function fill(element: HTMLElement, text: string): void {
  if (matches(element, ':disabled,[readonly]')) return;
  element.focus();
  if ('value' in element) element.value = text;
  else element.textContent = text;
  const inputType = text ? 'insertText' : 'deleteContentBackward';
  element.dispatchEvent(new InputEvent('input', { ...reach, inputType, data: text }));
  changeOnLeaving(element);
}

/** A browser fires `change` only for text that a user has typed. */
function changeOnLeaving(element: HTMLElement): void {
  if (edited.has(element)) return;
  edited.add(element);
  const fireChange = (): void => {
    edited.delete(element);
    element.dispatchEvent(new Event('change', { bubbles: true }));
  };
  element.addEventListener('blur', fireChange, { once: true, capture: true });
}

/** The events that a browser sends for each action, and the default actions that the drivers rely on. */
export const simulatedInput: { click: typeof click; hover: typeof hover; press: typeof press; fill: typeof fill } = {
  click,
  hover,
  press,
  fill,
};
