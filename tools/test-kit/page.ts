import { nextFrame, pause } from './clock.ts';

/** Waits until pending rendering is done. Use it before asserting that something did not happen. */
export async function settled(): Promise<void> {
  await nextFrame();
  await pause(0);
}

export function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Every element under the root, those in shadow roots included. */
export function deepElements(root: ParentNode = document): Element[] {
  return [...root.querySelectorAll('*')].flatMap(element =>
    element.shadowRoot ? [element, ...deepElements(element.shadowRoot)] : element,
  );
}

/** The element and its ancestors as rendered, through slots and shadow roots. */
export function lineage(element: Element | null): Element[] {
  if (!element) return [];
  return [
    element,
    ...lineage(
      element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null,
    ),
  ];
}

/** An element's start tag and first words, for failure messages. */
export function describeElement(element: Element | null): string {
  if (!element) return 'nothing';
  const [startTag] = (element.cloneNode() as Element).outerHTML.split('></');
  return `${startTag}>${element.textContent.trim().replace(/\s+/g, ' ').slice(0, 30)}`;
}
