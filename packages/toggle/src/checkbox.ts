import { warn } from '@aurelia-a11y/core';
import { afterRender, hasName } from '@aurelia-a11y/core/internal';

export function isCheckbox(element: Element): element is HTMLInputElement {
  return element.localName === 'input' && (element as HTMLInputElement).type === 'checkbox';
}

/** Whether one of our attributes stands on a checkbox. It warns if not, or if the checkbox has no name. */
export function verifyCheckbox(host: HTMLElement, attribute: string): boolean {
  if (!isCheckbox(host)) {
    warn(`Put ${attribute} on an <input type="checkbox">.`, host);
    return false;
  }
  void afterRender().then(() => {
    // `labels` comes last: it is a live list, which Chromium updates on every later change to the page.
    const isNamed = hasName(host) || host.title || host.closest('label,a11y-field') || host.labels?.length;
    if (host.isConnected && !isNamed) warn(`${attribute} has no accessible name. Give it a <label>.`, host);
  });
  return true;
}
