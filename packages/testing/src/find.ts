import { ancestry, isShown } from '@aurelia-a11y/core';
import { childrenOf } from '@aurelia-a11y/core/internal';
import { computeAccessibleDescription, computeAccessibleName, getRole } from 'dom-accessibility-api';
import { waitFor } from './wait.ts';

/** An accessible name: the whole of it, or a pattern. */
export type Name = string | RegExp;

/** jsdom logs an error when it is asked for the style of a pseudo-element. */
const naming = { computedStyleSupportsPseudoElements: false };

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function nameOf(element: Element): string {
  return tidy(computeAccessibleName(element, naming));
}

export function descriptionOf(element: Element): string {
  return tidy(computeAccessibleDescription(element, naming));
}

export function textOf(element: Element | null | undefined): string {
  return tidy(element?.textContent ?? '');
}

export function matchesName(text: string, name: Name): boolean {
  return typeof name === 'string' ? text === tidy(name) : text.search(name) >= 0;
}

/** Whether an ARIA state, such as `expanded`, is true. */
export function hasState(element: Element, state: string): boolean {
  return element.getAttribute(`aria-${state}`) === 'true';
}

/** The element that an attribute such as `aria-controls` points to. */
export function referencedBy(element: Element, attribute: string): HTMLElement | null {
  const root = element.getRootNode() as Document;
  return root.getElementById(element.getAttribute(attribute) ?? '');
}

/** Whether a user of a screen reader can reach the element. */
export function isExposed(element: Element): boolean {
  return isShown(element) && !ancestry(element).some(node => hasState(node, 'hidden'));
}

/** The elements inside the root, and inside its open shadow roots. */
export function descendants(root: ParentNode): HTMLElement[] {
  const { shadowRoot } = root as Partial<Element>;
  const children = [...(shadowRoot?.children ?? []), ...childrenOf(root)] as HTMLElement[];
  return children.flatMap(child => [child, ...descendants(child)]);
}

/** The exposed elements that have one of the roles, in order. */
export function allByRole(role: string | string[], root: ParentNode = document): HTMLElement[] {
  const roles = [role].flat();
  return descendants(root).filter(element => roles.includes(getRole(element) ?? '') && isExposed(element));
}

/** The one candidate with the name. `kind` says in an error what was looked for. */
export function pickByName(candidates: HTMLElement[], kind: string, name?: Name): HTMLElement {
  const matches = candidates.filter(element => name === undefined || matchesName(nameOf(element), name));
  if (matches.length === 1) return matches[0]!;
  const wanted = name === undefined ? kind : `${kind} named ${typeof name === 'string' ? `"${name}"` : String(name)}`;
  if (matches.length > 1) throw new Error(`There is more than one ${wanted}. Pass the element to look in.`);
  const names = candidates.map(element => `"${nameOf(element)}"`).join(', ');
  throw new Error(`There is no ${wanted}. ${names ? `There are: ${names}.` : 'None is shown.'}`);
}

/** Waits for the one exposed element with the role and the name, in open shadow roots too. */
export function findByRole(role: string | string[], name?: Name, root?: ParentNode): Promise<HTMLElement> {
  return waitFor(() => pickByName(allByRole(role, root), [role].flat().join(' or '), name));
}
