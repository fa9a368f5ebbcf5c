import { afterRender, scrollIntoView } from '@aurelia-a11y/core/internal';
import { focusInto, isUsable, reveal, tryFocus } from '@aurelia-a11y/focus/internal';
import { isDisabled, nativeMessage } from '../controls.ts';
import { fields } from '../structure.ts';

/** The control to repair: the one that the browser faults, else the chosen radio, else the first. */
export function controlOf(element: HTMLElement): HTMLElement {
  const controls = fields.get(element)?.controls.filter(control => !isDisabled(control)) ?? [];
  const chosenRadio = controls.find(control => control.type === 'radio' && control.checked);
  return controls.find(nativeMessage) ?? chosenRadio ?? controls[0] ?? element;
}

/** Opens whatever hides the control, and focuses it with its label in view. */
export async function focusProblem(element: HTMLElement): Promise<void> {
  const control = controlOf(element);
  reveal(control);
  if (!isUsable(control)) await afterRender();
  scrollIntoView(element, { block: 'nearest' });
  if (!tryFocus(control)) focusInto(element);
}
