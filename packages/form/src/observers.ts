import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { getObserverLookup, type IObserver } from '@aurelia/runtime';
import { type Control, isChoice } from './controls.ts';

/** The observers that Aurelia has made for the object so far. */
export function observersOf(object: object): Record<PropertyKey, IObserver | undefined> {
  return getObserverLookup<IObserver>(object);
}

/** The observer of a control's two-way binding, if any. Creating one would make Aurelia manage an unbound select. */
export function valueObserverOf(control: Control): IObserver | undefined {
  const observers = observersOf(control);
  return isChoice(control) ? observers.checked : (observers.value ?? observers.valueAsNumber ?? observers.files);
}

export function watch(observers: IObserver[], onChange: () => void): Dispose {
  const subscriber = { handleChange: onChange };
  for (const observer of observers) observer.subscribe(subscriber);
  return disposeAll(...observers.map(observer => () => observer.unsubscribe(subscriber)));
}
