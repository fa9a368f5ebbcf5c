import { afterRender } from '@aurelia-a11y/core/internal';
import { focusInto, isUsable, reveal, tryFocus } from '@aurelia-a11y/focus/internal';
import { type Control, nameOf, nativeMessage } from './controls.ts';
import type { english } from './messages.ts';
import type { Rules } from './rules.ts';
import { descendants, fieldAround, fieldFor, fields, formElementOf } from './structure.ts';

/** One line of the error summary. */
export interface Problem {
  /** What stays the same while the text changes. */
  key: unknown;
  text: string;
  /** The field, or a control that is in none. An error about the whole form has no element. */
  element?: HTMLElement;
  isBlocking: boolean;
}

/** Away from its field, a message needs the label, unless it has it already. */
export function wordProblem(text: typeof english, label: string, message: string): string {
  return message.toLowerCase().includes(label.toLowerCase()) ? message : text.fieldError({ label, message });
}

/** The elements of a form in rendered order, with those that join it by their `form` attribute. */
export function elementsOf(form: HTMLFormElement): HTMLElement[] {
  const joined = [...(form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[form]')].filter(
    control => control.form === form,
  );
  return [...new Set([...descendants(form), ...joined.map(control => fieldAround(control)?.host ?? control)])];
}

function strayNativeMessage(control: Control): string {
  const message = nativeMessage(control);
  return message && fieldAround(control)?.view.members.includes(control) ? '' : message;
}

export function listProblems(form: HTMLFormElement, allRules: Iterable<Rules>, text: typeof english): Problem[] {
  const problems: Problem[] = [];
  const withoutField = new Map<Element, string>();
  for (const rules of allRules) {
    for (const [result, target] of rules.failuresIn(form)) {
      const { message = '' } = result;
      if (!target) problems.push({ key: result, text: message, isBlocking: true });
      else if (!fieldFor(target)) withoutField.set(target, withoutField.get(target) ?? message);
    }
  }

  const radioGroups = new Set<string | null>();
  for (const element of elementsOf(form) as Control[]) {
    const field = fields.get(element);
    const message = field ? field.messages.join(' ') : (withoutField.get(element) ?? strayNativeMessage(element));
    // A dialog that is declared in the form may hold a form of its own.
    if (!message || formElementOf(field?.view.controls[0] ?? element) !== form) continue;
    if (element.type === 'radio') {
      // Every radio of a group reports the same fault.
      if (radioGroups.has(element.getAttribute('name'))) continue;
      radioGroups.add(element.getAttribute('name'));
    }
    problems.push({
      key: element,
      text: wordProblem(text, field?.view.spokenLabel ?? nameOf(element), message),
      element,
      isBlocking: field?.isBlocking ?? true,
    });
  }
  return problems;
}

/** The control to repair: the one that the browser faults, else the chosen radio, else the first. */
export function controlOf(element: HTMLElement): HTMLElement {
  const controls = fields.get(element)?.view.controls.filter(control => !control.matches(':disabled')) ?? [];
  return (
    controls.find(nativeMessage) ??
    controls.find(control => control.type === 'radio' && control.checked) ??
    controls[0] ??
    element
  );
}

/** Opens whatever hides the control, and focuses it with its label in view. */
export async function focusProblem(element: HTMLElement): Promise<void> {
  const control = controlOf(element);
  reveal(control);
  if (!isUsable(control)) await afterRender();
  element.scrollIntoView({ block: 'nearest' });
  if (!tryFocus(control)) focusInto(element);
}
