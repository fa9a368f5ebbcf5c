import type { Dispose } from '@aurelia-a11y/core/internal';

/**
 * The rules that behaviour depends on. `hidden="until-found"` hides only an element's content: its padding, its border and its
 * place in a grid would stay. An adopted sheet leaves the author's `style` alone, and passes a strict Content Security Policy.
 */
export function adoptEssentialStyles(element: Element): Dispose {
  const sheet = new CSSStyleSheet();
  const root = element.getRootNode() as Partial<ShadowRoot>;
  sheet.replaceSync('.a11y-tab-panel[hidden]{all:unset!important;position:absolute!important;content-visibility:hidden!important}.a11y-tab-close:before{content:"×"}');
  root.adoptedStyleSheets?.push(sheet);
  return () => (root.adoptedStyleSheets &&= root.adoptedStyleSheets.filter(other => other !== sheet));
}
