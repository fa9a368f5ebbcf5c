import { addIdReference, type Dispose, ensureId, hasName, spokenText } from '@aurelia-a11y/core/internal';

/**
 * Makes the text the control's name if it has none, and else its description, unless that would only repeat the name.
 * `aria-description` needs no element, but gives way to `aria-describedby`, so beside the author's the tip must exist.
 */
export function describe(
  control: HTMLElement,
  text: string,
  isShown: boolean,
  getTip: () => HTMLElement,
): Dispose | undefined {
  const name = nameOf(control).trim();
  if (name === text.trim()) return undefined;
  const isNamed = name || hasName(control) || control.title;
  if (!isNamed) return lendAttribute(control, 'aria-label', text);
  const needsTip = isShown || control.hasAttribute('aria-describedby') || control.hasAttribute('aria-description');
  if (needsTip) return addIdReference(control, 'aria-describedby', ensureId(getTip()));
  return lendAttribute(control, 'aria-description', text);
}

function lendAttribute(control: HTMLElement, name: string, text: string): Dispose {
  control.setAttribute(name, text);
  return () => {
    // The app may have written its own since.
    if (control.getAttribute(name) === text) control.removeAttribute(name);
  };
}

function nameOf(control: HTMLElement): string {
  const { localName, type, value } = control as HTMLInputElement;
  if (localName === 'input' && ['button', 'submit', 'reset'].includes(type)) return value;
  const labels = control.getAttribute('aria-label') ? [] : labelsOf(control);
  return labels.length ? labels.map(spokenText).join(' ') : spokenText(control);
}

function labelsOf(control: HTMLElement): HTMLElement[] {
  // Reading `labels` searches the whole page, which each row of a table would do again.
  const mayHaveLabels = control.id || control.closest('label');
  return mayHaveLabels ? [...((control as Partial<HTMLInputElement>).labels ?? [])] : [];
}
