import { asText } from '@aurelia-a11y/core';
import { ComputedObserver } from '@aurelia/runtime';
import type { ICustomAttributeController, ICustomElementController, PropertyBinding } from '@aurelia/runtime-html';
import { observersOf } from './aurelia-adapter.ts';
import { readsOf } from './binding-reads.ts';

/** A resource with an `error` bindable. */
export interface ErrorOwner {
  error?: string | readonly string[];
  readonly $controller?: ICustomElementController | ICustomAttributeController;
}

/** A message or a list of them. `false` is what `condition && 'Message'` gives. */
export function asErrors(input: unknown, name: string): string[] {
  const messages = [input].flat().filter(message => message !== false);
  return messages.map(message => asText()(message, name)).filter(Boolean);
}

export function errorsOf({ error }: ErrorOwner): string[] {
  return [error ?? []].flat();
}

/**
 * Takes back an `error` that is out of date. A property that stores it is cleared, or the same error could not be set
 * a second time. One that the app computes is the app's to clear, unless an expression only passes on the server's
 * answer.
 */
export function dismissError(owner: ErrorOwner, isAnswer: boolean): void {
  if (!owner.error?.length) return;
  const { parent, scope, vmKind } = owner.$controller!;
  const bindings = (parent!.bindings ?? []) as PropertyBinding[];
  const binding = bindings.find(({ target, targetProperty }) => target === owner && targetProperty === 'error');
  if (binding) {
    // An element has a scope of its own, and an attribute has none.
    const { value, reads } = readsOf(binding, vmKind === 'customElement' ? scope.parent! : scope);
    const readsGetter = reads.some(({ object, key }) => observersOf(object)[key] instanceof ComputedObserver);
    const isStored = binding.ast.$kind.startsWith('Access');
    if (readsGetter || (!isStored && !isAnswer)) return;
    const store = isStored ? reads.at(-1) : undefined;
    if (store && Reflect.get(store.object, store.key) === value) Reflect.set(store.object, store.key, undefined);
  }
  owner.error = undefined;
}
