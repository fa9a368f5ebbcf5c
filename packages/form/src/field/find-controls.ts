import { ancestry } from '@aurelia-a11y/core';
import { type Control, isAriaHidden, isControl, isCustomControl } from '../controls.ts';
import { fieldAround } from '../structure.ts';

export interface FoundControls {
  /** What the field speaks of: one control in a field, and any number in a fieldset. */
  controls: Control[];
  /** All that the user can edit. A custom control that holds inputs, as a date range does, gives way to them. */
  inputs: Control[];
  /** All that take part in native validation, with the hidden inputs of custom controls. */
  members: Control[];
}

export const noControls: FoundControls = { controls: [], inputs: [], members: [] };

/** Sorts out the elements inside a field. Those of inner fields and of popups are not its own. */
export function findControls(host: HTMLElement, inside: HTMLElement[], isFieldset: boolean): FoundControls {
  const own = inside
    .filter(element => isControl(element) && fieldAround(element)?.host === host)
    .filter(control => !pathWithin(host, control).some(node => node.hasAttribute('popover')));
  const visible = own.filter(control => !pathWithin(host, control).some(isHidden));
  const shown = visible.length || isFieldset ? visible : own.filter(control => !isAriaHidden(control));
  const holdsInputs = (control: Control): boolean =>
    isCustomControl(control) && shown.some(other => other !== control && control.contains(other));
  return {
    controls: isFieldset ? shown : shown.slice(0, 1),
    inputs: shown.filter(control => !holdsInputs(control)),
    members: visible.length ? [...visible, ...own.filter(isAriaHidden)] : own,
  };
}

function pathWithin(host: HTMLElement, control: Control): HTMLElement[] {
  const path = ancestry(control);
  return path.slice(0, path.indexOf(host));
}

/** Reads attributes alone: asking for styles would cost a layout for each field, and would count a closed tab. */
function isHidden(element: HTMLElement): boolean {
  return !!element.hidden || isAriaHidden(element) || element.style.display === 'none';
}
