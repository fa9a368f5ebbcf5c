import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { rereadControl } from '../aurelia-adapter.ts';
import { type Control, isControl } from '../controls.ts';
import { finishWrites } from '../delayed-writes.ts';
import { valueObserverOf } from '../observers.ts';
import { elementsOf } from '../structure.ts';

/**
 * A native reset fires no input event, so bindings keep their old values. Once the form has been reset, `onReset` gets
 * a function that brings them up to date.
 */
export function followResets(form: HTMLFormElement, onReset: (updateBindings: () => void) => void): Dispose {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function beforeReset(event: Event): void {
    if (event.target !== form) return;
    const elements = elementsOf(form);
    // A write that landed after the reset would bring the text back.
    finishWrites(elements);
    const controls: Control[] = elements.filter(isControl);
    const chosenRadios = controls.filter(control => control.type === 'radio' && control.checked);
    const choices = new Map(chosenRadios.map(radio => [radio, valueObserverOf(radio)?.getValue()]));
    clearTimeout(timer);
    // The browser resets the controls after the event.
    timer = setTimeout(() => {
      if (event.defaultPrevented) return;
      onReset(() => {
        updateBindings(controls, choices);
        finishWrites(elements);
      });
    });
  }

  return disposeAll(listen(form, 'reset', beforeReset, true), () => clearTimeout(timer));
}

function updateBindings(controls: Control[], choices: Map<Control, unknown>): void {
  for (const [radio, value] of choices) {
    // An unchecked radio tells its binding nothing. If the app has set another value meanwhile, that stands.
    const observer = valueObserverOf(radio);
    if (!radio.checked && observer?.getValue() === value) observer?.setValue(null);
  }
  for (const control of controls) {
    if (control.type === 'radio' && control.hasAttribute('checked')) control.checked = true;
    rereadControl(valueObserverOf(control));
  }
}
