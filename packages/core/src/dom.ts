import { warn } from './warn.ts';

/** An element or a CSS selector. */
export type Target = Element | string;

/** The focused element, inside open shadow roots too. */
export function activeElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export function parentOf(element: Element | undefined): Element | undefined {
  return element?.assignedSlot ?? element?.parentElement ?? (element?.parentNode as ShadowRoot | null)?.host;
}

/** The element and its ancestors as rendered, through slots and shadow roots, innermost first. */
export function ancestry(element: Element | null | undefined): HTMLElement[] {
  const path: Element[] = [];
  for (; element; element = parentOf(element)) path.push(element);
  return path as HTMLElement[];
}

/** Whether the element is the root or is rendered inside it. */
export function contains(root: Element | null | undefined, element: Element | null | undefined): boolean {
  return ancestry(element).includes(root as HTMLElement);
}

/** Whether the element is on the page, rendered, and not inert. */
export function isShown(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true }) && !ancestry(element).some(node => node.inert);
}

/** Whether the element's text runs right to left, by `dir` or by CSS, its own or inherited. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The first match in the scope, else in an open shadow root within it. */
export function queryDeep(scope: ParentNode, selector: string): HTMLElement | null {
  let found = scope.querySelector<HTMLElement>(selector);
  for (const { shadowRoot } of found ? [] : [scope as Element, ...scope.querySelectorAll('*')])
    found ??= shadowRoot && queryDeep(shadowRoot, selector);
  return found;
}

/** A target's element. A selector is tried inside `near`, then in its shadow root, then on the whole page. */
export function findTarget(target: Target | null | undefined, near: ParentNode = document): HTMLElement | null {
  if (typeof target !== 'string') return (target as HTMLElement | undefined) ?? null;
  try {
    return (
      queryDeep(near, target) ?? queryDeep(near.getRootNode() as ParentNode, target) ?? queryDeep(document, target)
    );
  } catch {
    warn(`"${target}" is not a CSS selector. Correct it, or pass the element.`);
    return null;
  }
}

/** The text that assistive technology finds in the node. */
export function spokenText(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  return node.ariaHidden === 'true'
    ? ''
    : (node.ariaLabel ?? node.getAttribute('alt') ?? [...node.childNodes].map(spokenText).join(''));
}
