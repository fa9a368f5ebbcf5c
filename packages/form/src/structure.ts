import { ancestry } from '@aurelia-a11y/core';
import { findItem } from '@aurelia-a11y/focus/internal';
import type { FieldPart, FormPart } from './parts.ts';

export const fields: WeakMap<Element, FieldPart> = /* @__PURE__ */ new WeakMap();
export const forms: WeakMap<Element, FormPart> = /* @__PURE__ */ new WeakMap();

export function fieldAround(element: Element): FieldPart | undefined {
  const host = ancestry(element).find(node => fields.has(node));
  return host && fields.get(host);
}

/** The field that shows a bound element's errors. An app's own input component often has the field inside it. */
export function fieldFor(target: Element): FieldPart | undefined {
  const inner = isCustomElement(target) ? findItem(target, element => fields.has(element)) : undefined;
  return inner ? fields.get(inner) : fieldAround(target);
}

export function formElementOf(element: Element): Element | undefined {
  return (element as Partial<HTMLInputElement>).form ?? ancestry(element).find(node => node.localName === 'form');
}

export function formOf(element: Element): FormPart | undefined {
  const host = formElementOf(element);
  return host && forms.get(host);
}

export function isCustomElement(element: Element): boolean {
  return element.localName.includes('-');
}

/** Every element inside the root, in rendered order, through slots and open shadow roots. */
export function descendants(root: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  findItem(root, element => {
    found.push(element);
    return false;
  });
  return found;
}

/** The elements of a form in rendered order, with those that join it by their `form` attribute. */
export function elementsOf(form: HTMLFormElement): HTMLElement[] {
  const root = form.getRootNode() as ParentNode;
  const joined = [...root.querySelectorAll<HTMLInputElement>('[form]')]
    .filter(control => control.form === form)
    .map(control => fieldAround(control)?.host ?? control);
  return [...new Set([...descendants(form), ...joined])];
}
