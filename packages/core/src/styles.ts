import { type Dispose, disposeAll } from './events.ts';
import { hasPage } from './platform.ts';

interface SharedSheet {
  sheet: CSSStyleSheet;
  users: number;
}

/** Each root's sheets, by their text. Adopting a sheet restyles the root, so a thousand widgets share one. */
const sheetsByRoot = /* @__PURE__ */ new WeakMap<Node, Map<string, SharedSheet>>();

/**
 * Adds rules that behaviour depends on to the node's document or shadow root. An adopted sheet leaves the author's
 * `style` alone, and passes a strict Content Security Policy.
 */
export function adoptStyles(node: Node, css: string): Dispose {
  const root = node.getRootNode() as ShadowRoot;
  // A server, a test DOM or a detached tree paints nothing.
  if (!hasPage() || !root.adoptedStyleSheets) return () => {};
  const shared = sharedSheet(root, css);
  const { sheet } = shared;
  shared.users++;
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);

  return disposeAll(() => {
    shared.users--;
    if (shared.users > 0) return;
    sheetsByRoot.get(root)!.delete(css);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== sheet);
  });
}

function sharedSheet(root: Node, css: string): SharedSheet {
  const sheets = sheetsByRoot.get(root) ?? new Map<string, SharedSheet>();
  sheetsByRoot.set(root, sheets);
  if (!sheets.has(css)) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, { sheet, users: 0 });
  }
  return sheets.get(css)!;
}
