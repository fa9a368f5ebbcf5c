import { contains } from '@aurelia-a11y/core';
import { type Control, isChoice, isDisabled, isEmpty } from '../controls.ts';

/** The inputs that these bound elements stand for. One that wraps several says nothing of which is wrong. */
export function inputsOf(targets: Iterable<Element>, inputs: Control[]): Control[] {
  const found = [...targets].flatMap(target => {
    const inside = inputs.filter(input => contains(target, input));
    return inside.length === 1 ? inside : [];
  });
  return inputs.filter(input => found.includes(input));
}

/** Where a repair begins, among inputs of which none is known to be at fault: the first that is left to fill in. */
export function firstUnfilled(inputs: Control[]): Control | undefined {
  return inputs.find(input => !isDisabled(input) && !isChoice(input) && isEmpty(input));
}

/** Focus enters a radio group on its choice. */
export function entryOfGroup(inputs: Control[]): Control | undefined {
  const enabled = inputs.filter(input => !isDisabled(input));
  return enabled.find(input => input.type === 'radio' && input.checked) ?? enabled[0];
}
