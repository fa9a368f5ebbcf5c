let sheet: CSSStyleSheet | undefined;

/**
 * The rules that behaviour depends on. `hidden="until-found"` hides only an element's content: its padding, its border and its
 * place in a grid would stay. An adopted sheet leaves the author's `style` alone, and passes a strict Content Security Policy.
 */
export function adoptEssentialStyles(element: Element): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync('.a11y-tab-panel[hidden]{all:unset!important;position:absolute!important;content-visibility:hidden!important}.a11y-tab-close:before{content:"×"}');
  }
  const sheets = (element.getRootNode() as Partial<ShadowRoot>).adoptedStyleSheets ?? document.adoptedStyleSheets;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}
