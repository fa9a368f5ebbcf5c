import { matches } from '@aurelia-a11y/core/internal';
import { type Control, isChoice, isDisabled, isEmpty, nativeMessage, typedTextMessage } from '../controls.ts';
import type { english } from '../messages.ts';
import type { Verdict } from '../parts.ts';
import { inputsOf } from './faulty-inputs.ts';
import type { FoundControls } from './find-controls.ts';

/** What is wrong with a field's value. */
export interface Diagnosis {
  messages: string[];
  /** The inputs at fault, where that is known. */
  faulty: Control[];
}

/** A control has read the user's text and refused it. That explains more than a rule that then finds no value. */
export function diagnoseTypedText({ inputs, members }: FoundControls): Diagnosis | undefined {
  const messages = members.map(typedTextMessage).filter(Boolean);
  return messages.length ? { messages, faulty: inputs.filter(typedTextMessage) } : undefined;
}

export function diagnoseRules({ inputs }: FoundControls, verdict: Verdict | undefined): Diagnosis | undefined {
  const messages = messagesOf(verdict);
  return verdict && messages.length ? { messages, faulty: inputsOf(verdict.failedTargets, inputs) } : undefined;
}

export function diagnoseConstraints({ inputs, members }: FoundControls): Diagnosis | undefined {
  const message = members.map(nativeMessage).find(Boolean);
  return message ? { messages: [message], faulty: inputs.filter(nativeMessage) } : undefined;
}

export function diagnoseMissing({ controls }: FoundControls, text: typeof english): Diagnosis | undefined {
  const enabled = controls.filter(control => !isDisabled(control));
  if (!enabled[0] || !enabled.every(isEmpty)) return undefined;
  const isChosen = isChoice(enabled[0]) || matches(enabled[0], '[role=listbox],[role=radiogroup]');
  return { messages: [isChosen ? text.choiceMissing : text.valueMissing], faulty: [] };
}

/** Whether a field would look the same under both verdicts. */
export function isSameVerdict(one: Verdict | undefined, other: Verdict | undefined): boolean {
  const partsOf = (verdict: Verdict | undefined): unknown[] => [
    !!verdict?.isRequired,
    ...messagesOf(verdict),
    ...(verdict?.failedTargets ?? []),
  ];
  const [parts, otherParts] = [partsOf(one), partsOf(other)];
  return parts.length === otherParts.length && parts.every((part, index) => part === otherParts[index]);
}

function messagesOf(verdict: Verdict | undefined): string[] {
  return [...(verdict?.failures ?? [])].flatMap(({ message }) => message ?? []);
}
