import type { Dispose } from './events.ts';
import { hasPage } from './platform.ts';

/**
 * Adds rules that behaviour depends on to the node's document or shadow root. An adopted sheet leaves the author's `style`
 * alone, and passes a strict Content Security Policy.
 */
export function adoptStyles(node: Node, css: string): Dispose {
  const root = node.getRootNode() as ShadowRoot;
  // A server, a test DOM or a detached tree paints nothing.
  if (!hasPage() || !root.adoptedStyleSheets) return () => {};
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets.push(sheet);
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== sheet);
  };
}
