import { hasPage, isElement } from './platform.ts';
import { unhidden } from './unhidden.ts';
import { warn } from './warn.ts';

/** An element or a CSS selector. */
export type Target = Element | string;

/** The focused element, inside open shadow roots too. */
export function activeElement(): HTMLElement | null {
  if (!hasPage()) return null;
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

export function parentOf(element: Element | undefined): Element | undefined {
  if (!element) return undefined;
  const parent = unhidden(element, 'assignedSlot') ?? unhidden(element, 'parentElement');
  return parent ?? (unhidden(element, 'parentNode') as ShadowRoot | null)?.host;
}

/** The element and its ancestors as rendered, through slots and shadow roots, innermost first. */
export function ancestry(element: Element | null | undefined): HTMLElement[] {
  const path: Element[] = [];
  for (let node = element; node; node = parentOf(node)) path.push(node);
  return path as HTMLElement[];
}

/** Whether the element is the root or is rendered inside it. */
export function contains(root: Element | null | undefined, element: Element | null | undefined): boolean {
  return ancestry(element).includes(root as HTMLElement);
}

/** Whether the element is on the page, rendered, and not inert. */
export function isShown(element: Element): boolean {
  return isRendered(element) && !ancestry(element).some(node => node.hasAttribute('inert'));
}

function isRendered(element: Element): boolean {
  const isVisible = (element as Partial<Element>).checkVisibility?.({ visibilityProperty: true });
  // A test DOM has no layout, so its markup must do.
  return isVisible ?? (element.isConnected && !ancestry(element).some(isHiddenByMarkup));
}

function isHiddenByMarkup(element: Partial<HTMLElement> & Element): boolean {
  return element.hasAttribute('hidden') || element.style?.display === 'none';
}

/** Whether the element's text runs right to left, by `dir` or by CSS, its own or inherited. */
export function isRtl(element: Element): boolean {
  return element.ownerDocument.defaultView?.getComputedStyle(element).direction === 'rtl';
}

/** The first match in the scope, else in an open shadow root within it. */
export function queryDeep(scope: ParentNode, selector: string): HTMLElement | null {
  const match = scope.querySelector<HTMLElement>(selector);
  if (match) return match;
  for (const { shadowRoot } of [scope as Element, ...scope.querySelectorAll('*')]) {
    const shadowMatch = shadowRoot && queryDeep(shadowRoot, selector);
    if (shadowMatch) return shadowMatch;
  }
  return null;
}

/** A target's element. A selector is tried inside `near`, then in its shadow root, then on the whole page. */
export function findTarget(target: Target | null | undefined, near?: ParentNode): HTMLElement | null {
  if (typeof target !== 'string') return (target as HTMLElement | undefined) ?? null;
  if (!near) return hasPage() ? findTarget(target, document) : null;
  try {
    return (
      queryDeep(near, target) ??
      queryDeep(near.getRootNode() as ParentNode, target) ??
      queryDeep(near.ownerDocument ?? near, target)
    );
  } catch {
    warn(`"${target}" is not a CSS selector. Correct it, or pass the element.`);
    return null;
  }
}

/** The text that assistive technology finds in the node. */
export function spokenText(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.nodeValue! : '';
  if (node.getAttribute('aria-hidden') === 'true') return '';
  return node.getAttribute('aria-label') ?? node.getAttribute('alt') ?? [...node.childNodes].map(spokenText).join('');
}
