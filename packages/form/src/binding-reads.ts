import { astEvaluate, type Scope } from '@aurelia/runtime';
import type { PropertyBinding } from '@aurelia/runtime-html';

export interface Read {
  object: object;
  key: PropertyKey;
}

/** Evaluates a binding, and lists the properties that it read, in order. */
export function readsOf(binding: PropertyBinding, scope: Scope): { value: unknown; reads: Read[] } {
  const reads: Read[] = [];
  const recorder = {
    observe(object: object, key: PropertyKey): void {
      if (typeof object === 'object') reads.push({ object, key });
    },
    observeCollection(): void {},
    observeExpression(): void {},
    subscribeTo(): void {},
  };
  const value = astEvaluate(binding.ast, scope, binding, recorder);
  return { value, reads };
}
