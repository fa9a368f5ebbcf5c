/** The part of a scroller that shows rows, in pixels. */
export interface Viewport {
  readonly height: number;
  /** How far down the scroller's content the first row starts. */
  readonly origin: number;
  /** What a revealed row keeps clear of, at the top and at the bottom. */
  readonly insetTop: number;
  readonly insetBottom: number;
}

/** Stands in until there is a layout. A server and a test DOM never have one. */
export const guessedViewport: Viewport = { height: 288, origin: 0, insetTop: 0, insetBottom: 0 };

export function measureViewport(scroller: HTMLElement, body: HTMLElement, header?: HTMLElement | null): Viewport {
  const { paddingTop, paddingBottom } = getComputedStyle(scroller);
  const padding = parseFloat(paddingTop);
  return {
    height: scroller.clientHeight,
    origin: body === scroller ? padding : layoutTop(body) - layoutTop(scroller),
    insetTop: padding + (header?.offsetHeight ?? 0),
    insetBottom: parseFloat(paddingBottom),
  };
}

/** Unlike `offsetHeight` this keeps fractions, and unlike a client rectangle it ignores an opening animation. */
export function measureRow(row: HTMLElement): number {
  const style = getComputedStyle(row);
  // Only then does the height hold the padding and the border.
  if (style.boxSizing !== 'border-box') row.style.boxSizing = 'border-box';
  return parseFloat(style.height) || 1;
}

/** Where the element's padding starts on the page, as if nothing were scrolled or transformed. */
function layoutTop(element: HTMLElement): number {
  let top = 0;
  for (let node: HTMLElement | null = element; node; node = node.offsetParent as HTMLElement | null) {
    top += node.offsetTop + node.clientTop;
  }
  return top;
}
