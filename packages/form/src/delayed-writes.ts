import { activeElement } from '@aurelia-a11y/core';
import { isTextField } from '@aurelia-a11y/focus/internal';
import type { IObserver } from '@aurelia/runtime';
import type { PropertyBinding } from '@aurelia/runtime-html';
import { flushRateLimit, rereadControl } from './aurelia-adapter.ts';
import { viewBindingsOf } from './observers.ts';

/**
 * Writes to the model what the user has entered, and what `& debounce`, `& throttle` or `& updateTrigger` holds back.
 * The elements come in rendered order.
 */
export function finishWrites(elements: HTMLElement[]): void {
  // An input writes to the component around it, whose own binding may be delayed too.
  for (const element of [...elements].reverse()) {
    for (const { binding, observer } of viewBindingsOf(element)) {
      if (awaitsTrigger(element, binding, observer)) rereadControl(observer);
      flushRateLimit(binding);
    }
  }
}

/** Reading a control that nobody has edited would replace a model's `null` or number with text. */
function awaitsTrigger(element: HTMLElement, binding: PropertyBinding, observer: IObserver): boolean {
  if (binding.target !== element || !hasBehavior(binding, 'updateTrigger')) return false;
  if (!isTextField(element)) return element === activeElement();
  const known = (observer.getValue() ?? '') as string | number;
  return `${known}` !== `${Reflect.get(element, binding.targetProperty)}`;
}

function hasBehavior(binding: PropertyBinding, name: string): boolean {
  for (let ast = binding.ast; ast.$kind === 'BindingBehavior'; ast = ast.expression) {
    if (ast.name === name) return true;
  }
  return false;
}
