import { ancestry } from '@aurelia-a11y/core';
import { adoptStyles, type Dispose, disposeAll } from '@aurelia-a11y/core/internal';

// In no layer, and as specific as a tag: it beats any reset, and yields to the app's own class.
const dialog = 'dialog:where(.a11y-dialog)';

/** The stylesheet chooses the margins through properties, which no reset touches. */
const placement =
  `${dialog}{position:fixed;inset:0;overflow:auto;` +
  'margin-inline:var(--_margin-inline,auto);margin-block:var(--_margin-block,auto)}';

/** A fixed box is cut off after one sheet of paper. The page behind would show through, and add empty sheets. */
const print =
  ':root,:root>body{overflow:visible!important}' +
  'body{visibility:hidden}' +
  `[inert=inert],${dialog}::backdrop{display:none!important}` +
  `${dialog}{visibility:visible;position:absolute!important;inset:0 0 auto!important;overflow:visible!important;` +
  'width:auto!important;height:auto!important;max-height:none!important}';

/** Adds the rules that place a dialog to its document, and to each shadow root around it. */
export function adoptEssentialStyles(element: HTMLElement): Dispose {
  const css = element.hasAttribute('aria-modal') ? `${placement}@media print{${print}}` : placement;
  const roots = new Set(ancestry(element).map(node => node.getRootNode()));
  return disposeAll(...[...roots].map(root => adoptStyles(root, css)));
}
