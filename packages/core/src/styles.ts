import type { Dispose } from './events.ts';

/**
 * Adds rules that behaviour depends on to the node's document or shadow root. An adopted sheet leaves the author's `style`
 * alone, and passes a strict Content Security Policy.
 */
export function adoptStyles(node: Node, css: string): Dispose {
  const sheet = new CSSStyleSheet();
  const root = node.getRootNode() as Partial<ShadowRoot>;
  sheet.replaceSync(css);
  root.adoptedStyleSheets?.push(sheet);
  return () => (root.adoptedStyleSheets &&= root.adoptedStyleSheets.filter(other => other !== sheet));
}
