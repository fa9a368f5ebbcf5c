import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import type { Choice } from './choice.ts';
import type { Dropdown } from './dropdown.ts';
import { Keys } from './keys.ts';

/** Turns keys, presses and moves of focus into actions. Focus stays on the control throughout. */
export function listenForInput(host: HTMLElement, dropdown: Dropdown, choice: Choice): Dispose {
  const { anchor, element, list, search } = dropdown;
  const { owner } = choice;
  const keys = new Keys(dropdown, choice);

  function onKeyup(event: KeyboardEvent): void {
    // Firefox clicks a button when Space is released, even if its keydown was claimed.
    if (event.key === ' ') event.preventDefault();
  }

  function onChange({ isTrusted }: Event): void {
    // The browser also fires it when the user switches windows, or when a screen reader moves focus into the list.
    const isUsers = isTrusted && (dropdown.isOpen || choice.hasFocus);
    if (!isUsers && !owner.isSelectOnly()) choice.fill(owner.control().value);
  }

  function onMousedown(event: Event): void {
    if (event.target !== owner.control()) event.preventDefault();
  }

  function onClick({ target }: Event): void {
    const control = owner.control();
    if (control.matches(':disabled')) return;
    control.focus();
    if (owner.isReadonly()) return;
    const placesCaret = target === control && !owner.isSelectOnly();
    if (!dropdown.isOpen) choice.open();
    else if (!placesCaret) dropdown.close();
  }

  function onListClick(event: Event): void {
    // A <label> around the combobox would click the control.
    event.preventDefault();
    const row = list.rowOf(event);
    if (row) choice.pick(row);
    else if (dropdown.state === 'failed') choice.open();
    // A screen reader's own click moves focus without a press.
    if (contains(element, activeElement()) || activeElement() === document.body) owner.control().focus();
  }

  function onFocusin({ target }: Event): void {
    const control = owner.control();
    if (target !== control) {
      control.focus();
    } else if (!dropdown.isOpen) {
      // Now, so that the first key has only to filter.
      search.forget();
      search.prepare();
    }
  }

  return disposeAll(
    listen(anchor, 'keydown', event => keys.handle(event)),
    listen(anchor, 'keyup', onKeyup),
    listen(anchor, 'input', () => choice.type(owner.control().value)),
    listen(anchor, 'change', onChange),
    listen(anchor, 'mousedown', onMousedown),
    listen(anchor, 'click', onClick),
    listen(element, 'mousedown', event => event.preventDefault()),
    listen(element, 'click', onListClick),
    listen(host, 'focusin', onFocusin),
  );
}
