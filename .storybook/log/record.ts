import { IAnnouncer } from '@aurelia-a11y/live-region';
import type { IContainer, IDisposable } from '@aurelia/kernel';
import { computeAccessibleDescription, computeAccessibleName, getRole } from 'dom-accessibility-api';
import { addons } from 'storybook/preview-api';
import { type Entry, entryEvent } from './entry.ts';

const stateWords: Record<string, string> = {
  '[aria-selected=true]': 'selected',
  '[aria-expanded=true]': 'expanded',
  '[aria-expanded=false]': 'collapsed',
  '[aria-pressed=true]': 'pressed',
  '[aria-checked=true], input:checked': 'checked',
  '[aria-invalid=true]': 'invalid',
  '[aria-required=true], :required': 'required',
  '[aria-disabled=true]': 'unavailable',
};

/** A story that is open on its own has no panel to read the log. */
const hasPanel = window.parent !== window;

function send(entry: Entry): void {
  addons.getChannel().emit(entryEvent, entry);
}

export function logAnnouncements(container: IContainer): IDisposable {
  return container.get(IAnnouncer).subscribe(({ text, politeness }) => send({ kind: politeness, text }));
}

/** Reports real focus, and the option that `aria-activedescendant` points at. It only reads the page. */
export function logFocus(): void {
  if (!hasPanel) return;
  let lastDialog: Element | null = null;

  document.addEventListener(
    'focusin',
    event => {
      const element = event.composedPath()[0] as Element;
      const dialog = element.closest('dialog, [role=dialog], [role=alertdialog]');
      const entered = dialog && dialog !== lastDialog && dialog !== element ? [dialog] : [];
      lastDialog = dialog;
      // States such as aria-selected are written just after focus moves.
      setTimeout(() => send({ kind: 'focus', text: [...entered, element].map(describe).join(' › ') }));
    },
    true,
  );

  new MutationObserver(records => {
    for (const owner of new Set(records.map(record => record.target as Element))) {
      const option = document.getElementById(owner.getAttribute('aria-activedescendant') ?? '');
      if (option) send({ kind: 'focus', text: describe(option) });
    }
  }).observe(document, { subtree: true, attributeFilter: ['aria-activedescendant'] });
}

function describe(element: Element): string {
  const states = Object.entries(stateWords)
    .filter(([selector]) => element.matches(selector))
    .map(([, word]) => word);
  const parts = [
    computeAccessibleName(element),
    getRole(element) ?? element.localName,
    ...states,
    computeAccessibleDescription(element),
  ];
  return parts.filter(Boolean).join(', ');
}
