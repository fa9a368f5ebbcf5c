import { canvasColour, type Colour, over, parseColour } from './colour.ts';

export const controlSelector = [
  'a[href], button, input, select, textarea, summary, [contenteditable]:not([contenteditable=false])',
  ...['button', 'link', 'tab', 'option', 'checkbox', 'radio', 'switch', 'combobox', 'slider'].map(
    role => `[role=${role}]`,
  ),
  '[role^=menuitem]',
].join(', ');

/** Every element of the page, those in shadow roots too. */
export function allElements(root: ParentNode = document.body): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap(element =>
    element.shadowRoot ? [element, ...allElements(element.shadowRoot)] : element,
  );
}

/** The element and those that it is painted within, innermost first. The top layer is painted within nothing. */
export function lineage(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent && !isInTopLayer(element) ? [element, ...lineage(parent)] : [element];
}

export function isInTopLayer(element: Element): boolean {
  return element.matches(':popover-open, :modal');
}

/** False also for what is there for screen readers alone. */
export function isSeen(element: Element): boolean {
  if (!element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return false;
  return !lineage(element).some(box => {
    const { overflowX, clipPath, clip, contentVisibility } = getComputedStyle(box);
    // An element with hidden="until-found" keeps its box, but draws none of its text.
    if (contentVisibility === 'hidden') return true;
    const { width, height } = box.getBoundingClientRect();
    return Math.min(width, height) <= 1 && (overflowX !== 'visible' || clipPath !== 'none' || clip !== 'auto');
  });
}

export function seenElements(selector = '*'): HTMLElement[] {
  return allElements().filter(element => element.matches(selector) && isSeen(element));
}

/** WCAG asks no contrast of a control that cannot be used, nor of its label. */
export function isDisabled(element: Element): boolean {
  return (
    !!element.closest(':disabled, [aria-disabled=true]') || !!element.closest('label')?.control?.matches(':disabled')
  );
}

export function ownText(element: Element): Text[] {
  return [...element.childNodes].filter((node): node is Text => node instanceof Text && node.data.trim() !== '');
}

export function backgroundOf(element: Element | undefined): Colour {
  const layers = element ? lineage(element).map(box => parseColour(getComputedStyle(box).backgroundColor)) : [];
  const opaque = layers.findLast(layer => layer[3] === 1);
  return layers.reduceRight((below, layer) => over(layer, below), opaque ?? canvasColour());
}

/** Jumps to the end of transitions and animations, so that a check reads the page at rest. */
export function finishAnimations(): void {
  const roots = [document, ...allElements().flatMap(element => element.shadowRoot ?? [])];
  const finite = (): Animation[] =>
    roots
      .flatMap(root => root.getAnimations())
      .filter(
        animation => animation.playState === 'running' && animation.effect?.getComputedTiming().endTime !== Infinity,
      );
  // The end of a transition on an inherited property starts one on the children.
  for (let running = finite(); running.length > 0; running = finite()) running.forEach(animation => animation.finish());
}

export function describe(element: Element): string {
  const role = element.getAttribute('role');
  const text = (element.getAttribute('aria-label') ?? element.textContent).trim().replace(/\s+/g, ' ').slice(0, 30);
  return `<${[element.localName, ...element.classList].join('.')}${role ? ` role=${role}` : ''}> "${text}"`;
}
