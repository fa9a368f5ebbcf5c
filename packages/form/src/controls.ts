import { ancestry } from '@aurelia-a11y/core';

/** What holds a value. Some, such as contenteditable, have none of an input's members. */
export type Control = HTMLElement & Partial<Pick<HTMLInputElement, 'checked' | 'labels' | 'required' | 'type' | 'validationMessage' | 'validity' | 'value' | 'willValidate'>>;

const selector = 'input:not([type=hidden],[type=button],[type=submit],[type=reset],[type=image]),textarea,select,'
  + '[contenteditable]:not([contenteditable=false]),[role=combobox]';

export function isControl(element: Element): boolean {
  return element.matches(selector);
}

export function isChoice({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio';
}

/** Reads attributes alone: asking for styles would cost a layout for each field, and would count a closed tab. */
export function isHiddenWithin(host: HTMLElement, control: Control): boolean {
  const path = ancestry(control);
  return path.slice(0, path.indexOf(host)).some(node => node.hidden || node.ariaHidden === 'true' || node.style.display === 'none');
}

/** The browser's complaint. Unlike `checkValidity()`, it fires no event. */
export function nativeMessage(control: Control): string {
  return control.willValidate && !control.validity?.valid ? (control.validationMessage ?? '') : '';
}

export function isEmpty(control: Control): boolean {
  if (isChoice(control)) return !control.checked;
  if (control instanceof HTMLSelectElement && control.multiple) return !control.selectedOptions.length;
  return !(control.matches('input,textarea,select') ? control.value! : control.textContent).trim();
}
