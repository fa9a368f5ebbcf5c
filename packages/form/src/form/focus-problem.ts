import { ancestry } from '@aurelia-a11y/core';
import { afterRender } from '@aurelia-a11y/core/internal';
import { bringIntoSight, focusInto, isUsable, reveal, tryFocus } from '@aurelia-a11y/focus/internal';
import { firstUnfilled } from '../field/faulty-inputs.ts';
import { isAriaHidden, isControl } from '../controls.ts';
import { descendants, fields, isCustomElement } from '../structure.ts';

/** The control in which the user repairs a field, or a bound or invalid element that is in none. */
export function controlOf(element: HTMLElement): HTMLElement {
  const field = fields.get(element);
  if (field) return field.controlToRepair ?? controlAmongFields(element) ?? element;
  const component = isAriaHidden(element) ? ancestry(element).find(isCustomElement) : element;
  const inner = component && descendants(component).find(other => isControl(other) && !isAriaHidden(other));
  return inner ?? element;
}

/** For a fieldset whose controls each have a field of their own. */
function controlAmongFields(fieldset: HTMLElement): HTMLElement | undefined {
  const inner = descendants(fieldset).flatMap(element => fields.get(element) ?? []);
  const controls = inner.flatMap(field => field.controlToRepair ?? []);
  return inner.find(field => field.messages.length)?.controlToRepair ?? firstUnfilled(controls) ?? controls[0];
}

/** Opens whatever hides the control, and focuses it with its label in view. */
export async function focusProblem(element: HTMLElement): Promise<void> {
  const control = controlOf(element);
  reveal(control);
  if (!isUsable(control)) await afterRender();
  if (!tryFocus(control, { preventScroll: true })) focusInto(isUsable(control) ? control : element);
  bringIntoSight(element);
  bringIntoSight(control);
}
