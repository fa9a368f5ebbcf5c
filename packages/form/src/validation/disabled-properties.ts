import type { ValidationResult } from '@aurelia/validation';
import type { IValidationController } from '@aurelia/validation-html';
import { scopeOf } from '../aurelia-adapter.ts';
import { type Read, readsOf } from '../binding-reads.ts';
import { isControl, isDisabled } from '../controls.ts';
import { viewBindingsOf } from '../observers.ts';
import { descendants, elementsOf } from '../structure.ts';
import { plainName, validatedBindingsOf } from './validated-bindings.ts';

/** Whether the user has no way to change a bound element's value. A custom element goes by the controls inside it. */
export function isLocked(target: Element): boolean {
  if (isDisabled(target)) return true;
  const controls = descendants(target).filter(isControl);
  return controls.length > 0 && controls.every(isDisabled);
}

/** An added object is validated whole. This takes back its failures that only disabled controls could repair. */
export function excuseDisabled(controller: IValidationController, form: HTMLFormElement, object: object): void {
  const failures = controller.results.filter(result => !result.valid && !result.isManual && result.object === object);
  if (!failures.length) return;
  const bound = boundElements(controller, form);
  for (const failure of failures) {
    const editors = bound.filter(({ reads }) => endsAt(reads, failure));
    if (editors.length && editors.every(({ element }) => isLocked(element))) controller.removeError(failure);
  }
}

/** With `addObject`, a control needs no `& validate`, so the controller does not know them all. */
function boundElements(
  controller: IValidationController,
  form: HTMLFormElement,
): { element: Element; reads: Read[] }[] {
  const validated = validatedBindingsOf(controller).map(({ target, binding }) => ({ element: target, binding }));
  const plain = elementsOf(form).flatMap(element =>
    viewBindingsOf(element).map(({ binding }) => ({ element, binding })),
  );
  return [...validated, ...plain].flatMap(({ element, binding }) => {
    const scope = scopeOf(binding);
    return scope ? { element, reads: readsOf(binding, scope).reads } : [];
  });
}

/** Whether the reads lead from the failure's object to its property, which may be a path such as `address.town`. */
function endsAt(reads: Read[], { object, propertyName }: ValidationResult): boolean {
  const path = plainName(propertyName).match(/[^.[\]]+/g) ?? [];
  const last = reads.slice(-path.length);
  return last[0]?.object === object && path.every((key, index) => key === last[index]?.key.toString());
}
