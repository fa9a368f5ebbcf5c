import { activeElement, ancestry, contains } from '@aurelia-a11y/core';
import { hasPage, matches, matchesState } from '@aurelia-a11y/core/internal';
import { type Layer, layers } from './open-layers.ts';

/** Elements whose children are never drawn. */
const replaced = 'video,iframe,canvas,img,object,embed,textarea,svg';

/** For a selector that a test DOM may refuse, such as `:popover-open` or `:modal`. */
export function queryState(selector: string, scope?: Document): HTMLElement[] {
  try {
    return [...(scope ?? document).querySelectorAll<HTMLElement>(selector)];
  } catch {
    return [];
  }
}

/** The modal that the user is in: one of ours, or a dialog that the app opened with `showModal()`. */
export function topModal(): HTMLElement | undefined {
  const ours = layers.findLast(layer => layer.modal)?.element;
  const aroundFocus = ancestry(activeElement()).find(node => matchesState(node, 'dialog:modal'));
  const native = aroundFocus ?? queryState('dialog:modal').at(-1);
  return native && !contains(native, ours) ? native : ours;
}

/** Our top layer, unless the app has opened a native modal or popover over it, which the browser dismisses. */
export function topLayer(): Layer | undefined {
  const top = layers.at(-1);
  const [nativePopover] = queryState(':popover-open:not([popover=manual])');
  const isAbove = (other?: Element): boolean =>
    !!other && !contains(other, top?.element) && !contains(other, top?.trigger);
  return isAbove(topModal()) || isAbove(nativePopover) ? undefined : top;
}

/** The element in full screen, inside open shadow roots too. */
export function fullscreenElement(): HTMLElement | undefined {
  let element = hasPage() ? document.fullscreenElement : null;
  while (element?.shadowRoot?.fullscreenElement) element = element.shadowRoot.fullscreenElement;
  return (element as HTMLElement | null) ?? undefined;
}

/** Where a child of the element in full screen is drawn. Nothing for a video or the like, or when the whole page is. */
export function fullscreenRoot(): HTMLElement | ShadowRoot | undefined {
  const element = fullscreenElement();
  if (!element || matches(element, `html,${replaced}`)) return undefined;
  const { shadowRoot } = element;
  return shadowRoot && !shadowRoot.querySelector('slot:not([name])') ? shadowRoot : element;
}

/** Where something must be put to be used or heard. All that lies outside a modal, or outside full screen, is inert. */
export function usableRoot(): HTMLElement | ShadowRoot {
  const modal = topModal();
  if (modal && !contains(modal, fullscreenElement())) return modal;
  return fullscreenRoot() ?? modal ?? document.body;
}
