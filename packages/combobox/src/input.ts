import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import type { Dropdown } from './dropdown.ts';
import { createKeyHandler, type KeyActions } from './keys.ts';
import type { Control } from './naming.ts';

export interface InputActions extends KeyActions {
  control(): Control;
  type(text: string): void;
}

/** Turns keys, presses and moves of focus into actions. Focus stays on the control throughout. */
export function listenForInput(host: HTMLElement, dropdown: Dropdown, actions: InputActions): Dispose {
  const { anchor, element, list } = dropdown;

  function onClick({ target }: Event): void {
    const control = actions.control();
    if (control.matches(':disabled')) return;
    control.focus();
    if (!dropdown.isOpen) actions.open();
    // A click in the text places the caret.
    else if (target !== control || actions.isSelectOnly()) dropdown.close();
  }

  function onListClick(event: Event): void {
    // A <label> around the combobox would click the control.
    event.preventDefault();
    const entry = list.rows.find(row => event.composedPath().includes(row.element!));
    if (entry) actions.choose(entry);
    else if (dropdown.state === 'failed') actions.open();
    // A screen reader's own click moves focus without a press.
    if (contains(element, activeElement()) || activeElement() === document.body) actions.control().focus();
  }

  function onFocusin({ target }: Event): void {
    const control = actions.control();
    // The browser focuses the form's input to report that it is required.
    if (target !== control) control.focus();
    else if (!dropdown.isOpen) {
      dropdown.search.forget();
      dropdown.search.prepare();
    }
  }

  function onFocusout(event: FocusEvent): void {
    // When the user switches windows, the control stays the active element.
    if (activeElement() === actions.control() || contains(host, event.relatedTarget as Element | null)) return;
    if (!actions.accept()) actions.revert();
    // `& validate:'blur'` and `blur.trigger` listen on the host, which a blur does not reach.
    host.dispatchEvent(new FocusEvent('blur', { relatedTarget: event.relatedTarget }));
  }

  return disposeAll(
    listen(anchor, 'keydown', createKeyHandler(dropdown, actions)),
    // Firefox clicks a button when Space is released, even if its keydown was claimed.
    listen(anchor, 'keyup', event => event.key === ' ' && event.preventDefault()),
    listen(anchor, 'input', () => actions.type(actions.control().value)),
    listen(anchor, 'mousedown', event => event.target !== actions.control() && event.preventDefault()),
    listen(anchor, 'click', onClick),
    listen(element, 'mousedown', event => event.preventDefault()),
    listen(element, 'click', onListClick),
    listen(host, 'focusin', onFocusin),
    listen(host, 'focusout', onFocusout),
  );
}
