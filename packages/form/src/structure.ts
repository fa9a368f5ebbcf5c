import { ancestry } from '@aurelia-a11y/core';
import { findItem } from '@aurelia-a11y/focus/internal';
import type { FieldState } from './field-state.ts';
import type { Form } from './form.ts';

export const fields: WeakMap<Element, FieldState> = /* @__PURE__ */ new WeakMap();
export const forms: WeakMap<Element, Form> = /* @__PURE__ */ new WeakMap();

export function fieldAround(element: Element): FieldState | undefined {
  return fields.get(ancestry(element).find(node => fields.has(node))!);
}

/** The field that shows the errors of a bound element. An app's own input component often has the field inside it. */
export function fieldFor(target: Element): FieldState | undefined {
  const inner = target.localName.includes('-') && findItem(target, element => fields.has(element));
  return inner ? fields.get(inner) : fieldAround(target);
}

export function formElementOf(element: Element): Element | undefined {
  return (element as Partial<HTMLInputElement>).form ?? ancestry(element).find(node => node.localName === 'form');
}

export function formOf(element: Element): Form | undefined {
  return forms.get(formElementOf(element)!);
}

/** Every element inside the root, in rendered order, through slots and open shadow roots. */
export function descendants(root: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  findItem(root, element => void found.push(element));
  return found;
}
