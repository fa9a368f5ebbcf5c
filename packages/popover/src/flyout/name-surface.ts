import { ensureId, setAttribute } from '@aurelia-a11y/core/internal';

/** An id cannot be referred to from outside its shadow root. */
export function canReferTo(target: Element, from: Element): boolean {
  return target.getRootNode() === from.getRootNode();
}

/** Names the surface by the host's own ARIA attributes, else by the label, else after its trigger. */
export function nameSurface(surface: Element, host: Element, label: string, trigger?: Element): void {
  let name = host.getAttribute('aria-label') || label || null;
  let nameId = host.getAttribute('aria-labelledby');
  if (!name && trigger) {
    if (canReferTo(trigger, surface)) nameId ??= ensureId(trigger);
    else name = trigger.getAttribute('aria-label') || trigger.textContent;
  }
  setAttribute(surface, 'aria-label', name);
  setAttribute(surface, 'aria-labelledby', nameId);
  setAttribute(surface, 'aria-describedby', host.getAttribute('aria-describedby'));
}
