import { asText } from '@aurelia-a11y/core';
import { ComputedObserver } from '@aurelia/runtime';
import type { PropertyBinding } from '@aurelia/runtime-html';
import type { FieldBase } from './field-base.ts';
import { readsOf } from './reads.ts';
import { observersOf } from './value-observers.ts';

/** A message or a list of them. `false` is what `condition && 'Message'` gives. */
export function asErrors(input: unknown, name: string): string[] {
  return [input]
    .flat()
    .map(message => (message === false ? '' : asText()(message, name)))
    .filter(Boolean);
}

/**
 * Takes back a field's `error` once it is out of date. A property that stores it is cleared, or the same error could not be set a second time.
 * An error that the app computes is the app's to clear, unless an expression merely passes on the server's answer.
 */
export function dismissError(field: FieldBase, isAnswer: boolean): void {
  const { parent, scope } = field.$controller;
  const binding = (parent!.bindings as PropertyBinding[] | null)?.find(
    ({ target, targetProperty }) => target === field && targetProperty === 'error',
  );
  if (binding) {
    const { value, reads } = readsOf(binding, scope.parent!);
    if (reads.some(([object, key]) => observersOf(object)[key] instanceof ComputedObserver)) return;
    const isStored = binding.ast.$kind.startsWith('Access');
    if (!isStored && !isAnswer) return;
    const last = reads.at(-1);
    if (isStored && last && Reflect.get(...last) === value) Reflect.set(...last, undefined);
  }
  field.error = undefined;
}
