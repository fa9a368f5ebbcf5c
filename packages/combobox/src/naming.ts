import { ancestry, warn } from '@aurelia-a11y/core';
import { addIdReference, type Dispose, disposeAll, ensureId, hasName, setAttribute } from '@aurelia-a11y/core/internal';

export type Control = HTMLInputElement | HTMLButtonElement;

const naming = ['aria-label', 'aria-labelledby'];
const handed = [...naming, 'aria-describedby'];

/** Hands the author's name and description from the host to the control, beside any references that a field has put there. */
export function handOnNames(host: Element, control: Control): Dispose {
  const undo = new Map<string, Dispose>();

  function hand(name: string): void {
    undo.get(name)?.();
    const value = host.getAttribute(name);
    if (!value) return;
    const ids = name === 'aria-label' ? [] : value.split(/\s+/);
    if (!ids.length) setAttribute(control, name, value);
    // An element with no role may not have a name. Emptied and not removed, the attribute still tells when a binding clears it.
    if (naming.includes(name)) setAttribute(host, name, '');
    undo.set(
      name,
      disposeAll(
        ...(ids.length ? ids.map(id => addIdReference(control, name, id)) : [() => setAttribute(control, name, null)]),
        () => !isWatching && setAttribute(host, name, value),
      ),
    );
  }

  let isWatching = true;
  const observer = new MutationObserver(records => {
    new Set(records.map(record => record.attributeName!)).forEach(hand);
    observer.takeRecords();
  });
  handed.forEach(hand);
  observer.observe(host, { attributeFilter: handed });
  return () => {
    isWatching = false;
    observer.disconnect();
    undo.forEach(dispose => dispose());
  };
}

/** Gives the list whatever name the control has by now, from whomever. */
export function nameAlike(listbox: Element, control: Control): void {
  const { ariaLabel } = control;
  const labels = ariaLabel ? '' : [...control.labels!].map(ensureId).join(' ');
  setAttribute(listbox, 'aria-labelledby', control.getAttribute('aria-labelledby') || labels || null);
  setAttribute(listbox, 'aria-label', ariaLabel);
}

export function warnIfNameless(host: Element, control: Control): void {
  // A field names its control, and has its own warning for when it cannot.
  if (hasName(control) || control.labels!.length || ancestry(host).some(node => node.localName === 'a11y-field'))
    return;
  warn(
    'a11y-combobox has no accessible name. Set label, aria-label or aria-labelledby, or put it in an a11y-field.',
    host,
  );
}
