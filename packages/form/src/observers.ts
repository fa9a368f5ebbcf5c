import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { IObserver } from '@aurelia/runtime';
import { CustomElement, type PropertyBinding } from '@aurelia/runtime-html';
import { bindingsFedBy, observersOf } from './aurelia-adapter.ts';
import { type Control, isChoice, isControl } from './controls.ts';
import { isCustomElement } from './structure.ts';

/** The observer of a control's two-way binding, if any. Creating one would make Aurelia manage an unbound select. */
export function valueObserverOf(control: Control): IObserver | undefined {
  const observers = observersOf(control);
  return isChoice(control) ? observers.checked : (observers.value ?? observers.valueAsNumber ?? observers.files);
}

/** The bindings that carry the element's values to the model, whether it is a native control or a custom element. */
export function viewBindingsOf(element: HTMLElement): { binding: PropertyBinding; observer: IObserver }[] {
  if (!isControl(element) && !isCustomElement(element)) return [];
  const target = CustomElement.for(element, { optional: true })?.viewModel ?? element;
  const observers = Object.values(observersOf(target)) as IObserver[];
  return observers.flatMap(observer => {
    const bindings = bindingsFedBy(observer).filter(binding => binding.target === target);
    return bindings.map(binding => ({ binding, observer }));
  });
}

export function watch(observers: IObserver[], onChange: () => void): Dispose {
  const subscriber = { handleChange: onChange };
  for (const observer of observers) observer.subscribe(subscriber);
  return disposeAll(...observers.map(observer => () => observer.unsubscribe(subscriber)));
}
