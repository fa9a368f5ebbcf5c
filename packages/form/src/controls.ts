import { ancestry } from '@aurelia-a11y/core';
import { spokenText } from '@aurelia-a11y/core/internal';

/** What holds a value. Some, such as contenteditable, have none of an input's members. */
export type Control = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      'checked' | 'labels' | 'required' | 'type' | 'validationMessage' | 'validity' | 'value' | 'willValidate'
    >
  >;

const selector =
  'input:not([type=hidden],[type=button],[type=submit],[type=reset],[type=image]),textarea,select,' +
  '[contenteditable]:not([contenteditable=false]),[role=combobox]';

export function isControl(element: Element): boolean {
  return element.matches(selector);
}

export function isChoice({ type }: Control): boolean {
  return type === 'checkbox' || type === 'radio';
}

/** Reads attributes alone: asking for styles would cost a layout for each field, and would count a closed tab. */
export function isHiddenWithin(host: HTMLElement, control: Control): boolean {
  const path = ancestry(control);
  return path
    .slice(0, path.indexOf(host))
    .some(node => node.hidden || node.ariaHidden === 'true' || node.style.display === 'none');
}

export function textOf(element: Element | null | undefined): string {
  return element ? spokenText(element).trim().replace(/\s+/g, ' ') : '';
}

/** The name that the author gave the control. A radio goes by its group. */
export function nameOf(control: Control | undefined): string {
  if (control?.type === 'radio') return textOf(control.closest('fieldset')?.querySelector('legend'));
  const label = control?.labels?.[0];
  // A label that wraps a select holds the text of every option.
  return (
    control?.ariaLabel ??
    [...(label?.childNodes ?? [])]
      .filter(node => !node.contains(control!))
      .map(spokenText)
      .join('')
      .trim()
  );
}

/** The browser's complaint. Unlike `checkValidity()`, it fires no event. */
export function nativeMessage(control: Control): string {
  return control.willValidate && !control.validity?.valid ? (control.validationMessage ?? '') : '';
}

export function isEmpty(control: Control): boolean {
  if (isChoice(control)) return !control.checked;
  if (control instanceof HTMLSelectElement && control.multiple) return !control.selectedOptions.length;
  if (control.matches('input,textarea,select')) return !control.value!.trim();
  // A select-only combobox marks the placeholder that it shows in place of a value.
  return !control.textContent.trim() || (control.role === 'combobox' && !!control.querySelector('[data-placeholder]'));
}
