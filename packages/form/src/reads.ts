import { astEvaluate, type Scope } from '@aurelia/runtime';
import type { PropertyBinding } from '@aurelia/runtime-html';

export type Read = [object: object, key: PropertyKey];

/** Evaluates a binding, and lists the properties that it read, in order. */
export function readsOf(binding: PropertyBinding, scope: Scope): { value: unknown; reads: Read[] } {
  const reads: Read[] = [];
  const ignore = (): void => {};
  const observe = (...read: Read): void => void (typeof read[0] === 'object' && reads.push(read));
  const recorder = { observe, observeCollection: ignore, observeExpression: ignore, subscribeTo: ignore };
  const value = astEvaluate(binding.ast, scope, binding, recorder);
  return { value, reads };
}
