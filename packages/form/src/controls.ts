import { matches, spokenText } from '@aurelia-a11y/core/internal';

type InputMembers =
  'checked' | 'labels' | 'required' | 'type' | 'validationMessage' | 'validity' | 'value' | 'willValidate';

/** What holds a value. Some, such as contenteditable, have none of an input's members. */
export type Control = HTMLElement & Partial<Pick<HTMLInputElement, InputMembers>>;

const valuelessTypes = ['hidden', 'button', 'submit', 'reset', 'image'];

export function isControl(element: Control): boolean {
  if (element.localName === 'input') return !valuelessTypes.includes(element.type!);
  const isCombobox = element.getAttribute('role') === 'combobox';
  return isNative(element) || isEditable(element) || isCombobox || isCustomControl(element);
}

/** The part of a custom control that takes its name, such as a listbox or the group around a slider's thumbs. */
export function isCustomControl(element: Element): boolean {
  return element.hasAttribute('data-a11y-control');
}

function isNative({ localName }: Element): boolean {
  return localName === 'input' || localName === 'textarea' || localName === 'select';
}

export function isEditable(element: Element): boolean {
  const value = element.getAttribute('contenteditable');
  return value !== null && value !== 'false';
}

export function isChoice({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio';
}

export function isDisabled(control: Element): boolean {
  if (isNative(control)) return matches(control, ':disabled');
  const hasAttribute = control.hasAttribute('disabled') && control.getAttribute('disabled') !== 'false';
  return hasAttribute || matches(control, ':disabled') || control.getAttribute('aria-disabled') === 'true';
}

/** A custom control takes part in native validation through an input that nobody is meant to meet. */
export function isAriaHidden(element: Element): boolean {
  return element.getAttribute('aria-hidden') === 'true';
}

export function textOf(element: Element | null | undefined): string {
  return element ? spokenText(element).trim().replace(/\s+/g, ' ') : '';
}

/** The name that the author gave the control. A radio goes by its group. */
export function nameOf(control: Control | undefined): string {
  if (!control) return '';
  if (control.type === 'radio') return textOf(control.closest('fieldset')?.querySelector('legend'));
  const root = control.getRootNode() as Partial<Document>;
  const labelIds = control.getAttribute('aria-labelledby')?.match(/\S+/g);
  if (labelIds) return labelIds.map(id => textOf(root.getElementById?.(id))).join(' ');
  const ariaLabel = control.getAttribute('aria-label');
  if (ariaLabel !== null) return ariaLabel;
  // A label that wraps a select holds the text of every option.
  const words = [...(control.labels?.[0]?.childNodes ?? [])].filter(node => !node.contains(control));
  return words.map(spokenText).join('').trim();
}

/** The browser's complaint. Unlike `checkValidity()`, it fires no event. */
export function nativeMessage(control: Control): string {
  return control.willValidate && !control.validity?.valid ? (control.validationMessage ?? '') : '';
}

/** Why a custom control has refused the text that the user typed. */
export function typedTextMessage(control: Control): string {
  return isDisabled(control) ? '' : (control.getAttribute('data-a11y-message') ?? '');
}

export function isEmpty(control: Control): boolean {
  // Its value stands beside it, as a combobox's chips do.
  if (control.hasAttribute('data-filled')) return false;
  if (isCustomControl(control) && !isNative(control)) return control.hasAttribute('data-empty');
  if (isChoice(control)) return !control.checked;
  if (control.type === 'select-multiple') return !(control as HTMLSelectElement).selectedOptions.length;
  if (isNative(control)) return !control.value!.trim();
  // A select-only combobox marks the placeholder that it shows in place of a value.
  if (control.getAttribute('role') === 'combobox' && control.querySelector('[data-placeholder]')) return true;
  return !control.textContent.trim();
}
