import { ancestry } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';
import { globalObjects } from './patch.ts';
import { popoverOpen } from './top-layer.ts';

/** Hides closed popovers, adds `checkVisibility()`, and keeps focus off what is hidden or inert. */
export function addVisibility(): void {
  for (const global of globalObjects()) displayPopovers(global);

  Element.prototype.checkVisibility = function (this: Element) {
    return this.isConnected && !ancestry(this).some(node => hides(node, this)) && !isInvisible(this);
  };

  const focus = Reflect.get(HTMLElement.prototype, 'focus');
  HTMLElement.prototype.focus = function (this: HTMLElement, options) {
    const isInert = ancestry(this).some(node => node.hasAttribute('inert'));
    if (!isInert && this.checkVisibility()) focus.call(this, options);
  };
}

function isInvisible(element: Element): boolean {
  return getComputedStyle(element).visibility === 'hidden';
}

function hides(ancestor: HTMLElement, element: Element): boolean {
  if (ancestor.hasAttribute('hidden')) return true;
  if (ancestor.localName === 'dialog' && !ancestor.hasAttribute('open') && !ancestor.hasAttribute(popoverOpen))
    return true;
  const isClosedDetails = ancestor !== element && matches(ancestor, 'details:not([open])');
  if (isClosedDetails && element.closest('summary')?.parentNode !== ancestor) return true;
  return getComputedStyle(ancestor).display === 'none';
}

/** jsdom's own stylesheet hides every popover and happy-dom's none. Testing Library goes by the computed style. */
function displayPopovers(global: typeof globalThis): void {
  const computeStyle = global.getComputedStyle.bind(global);
  global.getComputedStyle = (element, pseudoElement) => {
    const style = computeStyle(element, pseudoElement);
    if (!element.hasAttribute('popover')) return style;
    const isOpen = element.hasAttribute(popoverOpen) || matches(element, 'dialog[open]');
    return withDisplay(style, isOpen && !element.hasAttribute('hidden') ? 'block' : 'none');
  };
}

function withDisplay(style: CSSStyleDeclaration, display: string): CSSStyleDeclaration {
  const getPropertyValue = (name: string): string => (name === 'display' ? display : style.getPropertyValue(name));
  const overrides = { display, getPropertyValue };
  return new Proxy(style, {
    get: (_, key): unknown => Reflect.get(Object.hasOwn(overrides, key) ? overrides : style, key),
  });
}
