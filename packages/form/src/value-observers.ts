import type { IObserver } from '@aurelia/runtime';
import { type Control, isChoice } from './controls.ts';

type ValueObserver = IObserver & Partial<EventListenerObject>;

/** The observers that Aurelia has made for the object so far. */
export function observersOf(object: object): Record<PropertyKey, ValueObserver | undefined> {
  return (object as { $observers?: Record<PropertyKey, ValueObserver> }).$observers ?? {};
}

/** The observer of a control's two-way binding, if it has one. Creating one would make Aurelia manage an unbound select. */
export function valueObserverOf(control: Control): ValueObserver | undefined {
  const observers = observersOf(control);
  return isChoice(control) ? observers.checked : (observers.value ?? observers.valueAsNumber ?? observers.files);
}

/** A native reset fires no input event, so bindings keep their old values. Call this before it, and the result after it. */
export function planReset(controls: Control[], event: Event): () => void {
  const chosen = controls
    .filter(control => control.type === 'radio' && control.checked)
    .map(radio => ({ radio, value: valueObserverOf(radio)?.getValue() }));
  return () => {
    for (const { radio, value } of chosen) {
      // An unchecked radio tells its binding nothing. If the app has set another value meanwhile, that stands.
      const observer = valueObserverOf(radio);
      if (!radio.checked && observer?.getValue() === value) observer?.setValue(null);
    }
    for (const control of controls) {
      if (control.type === 'radio' && control.hasAttribute('checked')) control.checked = true;
      valueObserverOf(control)?.handleEvent?.(event);
    }
  };
}
