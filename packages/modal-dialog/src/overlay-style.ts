import { adoptStyles, type Dispose, ensureId } from '@aurelia-a11y/core/internal';

export type OverlayStyle = string | Partial<CSSStyleDeclaration>;

/** Styles one dialog's backdrop. The browser parses the declarations first, so they cannot reach another selector. */
export function styleOverlay(dialog: HTMLElement, overlay: OverlayStyle): Dispose {
  const { style } = dialog.ownerDocument.createElement('div');
  if (typeof overlay === 'string') style.cssText = overlay;
  else Object.assign(style, overlay);
  return adoptStyles(dialog, `[id="${ensureId(dialog)}"]::backdrop{${style.cssText}}`);
}
