import { type Control, nameOf, nativeMessage } from '../controls.ts';
import type { Problem } from '../parts.ts';
import { elementsOf, fieldAround, fieldFor, fields, formElementOf } from '../structure.ts';
import type { Updates } from '../updates.ts';
import type { Failure } from '../validation/rules.ts';
import { controlOf } from './focus-problem.ts';

/** What is wrong with a form: first the failures that have no control, and then the rest in rendered order. */
export function listProblems(form: HTMLFormElement, failures: Failure[], updates: Updates): Problem[] {
  const problems: Problem[] = [];
  const messagesWithoutField = new Map<Element, string>();
  for (const { result, target } of failures) {
    const { message = '' } = result;
    if (!target) problems.push({ key: result, text: message, isBlocking: true });
    else if (!fieldFor(target) && !messagesWithoutField.has(target)) messagesWithoutField.set(target, message);
  }

  const radioGroups = new Set<string | null>();
  for (const element of elementsOf(form) as Control[]) {
    const field = fields.get(element);
    const message = field?.messages.join(' ') ?? messagesWithoutField.get(element) ?? strayNativeMessage(element);
    // A dialog that is declared in the form may hold a form of its own.
    if (!message || formElementOf(field?.controls[0] ?? element) !== form) continue;
    if (element.type === 'radio') {
      // Every radio of a group reports the same fault.
      const name = element.getAttribute('name');
      if (radioGroups.has(name)) continue;
      radioGroups.add(name);
    }
    const control = controlOf(element);
    const text = updates.wordProblem(field?.spokenLabel ?? nameOf(control), message);
    problems.push({ key: element, text, element, control, isBlocking: field?.isBlocking ?? true });
  }
  return problems;
}

/** The browser's complaint about a control that no field speaks for. */
function strayNativeMessage(control: Control): string {
  const message = nativeMessage(control);
  return message && fieldAround(control)?.members.includes(control) ? '' : message;
}
