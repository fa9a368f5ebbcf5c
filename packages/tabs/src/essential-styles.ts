/**
 * The rules that behaviour depends on. `hidden="until-found"` hides only an element's content: its padding, its border
 * and its place in a grid would stay. A sheet leaves the author's `style` attribute alone.
 */
export const essentialStyles = `
.a11y-tab-panel[hidden] { all: unset !important; position: absolute !important; content-visibility: hidden !important }
.a11y-tab-close::before { content: "×" }`;
