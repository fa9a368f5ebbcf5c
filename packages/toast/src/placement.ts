export type ToastPlacement = 'top-start' | 'top' | 'top-end' | 'bottom-start' | 'bottom' | 'bottom-end';

export const placements: ToastPlacement[] = ['top-start', 'top', 'top-end', 'bottom-start', 'bottom', 'bottom-end'];

export function edgeOf(placement: ToastPlacement): 'top' | 'bottom' {
  return placement.startsWith('top') ? 'top' : 'bottom';
}

/** The other places, the nearest first: across the page, along the edge, and both. */
export function alternativesTo(placement: ToastPlacement): ToastPlacement[] {
  const across = placement.replace(/top|bottom/, edge => (edge === 'top' ? 'bottom' : 'top'));
  const mirror = (other: string): string => other.replace(/start|end/, side => (side === 'end' ? 'start' : 'end'));
  return [across, mirror(placement), mirror(across)] as ToastPlacement[];
}

/** Places the region by its margins, which leaves `inset` to the app. They are inline, where no reset reaches them. */
export function place(region: HTMLElement, placement: ToastPlacement): void {
  const margin = (isAtEdge: boolean): string => (isAtEdge ? '0' : 'auto');
  region.dataset.placement = placement;
  Object.assign(region.style, {
    position: 'fixed',
    height: 'fit-content',
    marginTop: margin(edgeOf(placement) === 'top'),
    marginBottom: margin(edgeOf(placement) === 'bottom'),
    marginInlineStart: margin(placement.endsWith('-start')),
    marginInlineEnd: margin(placement.endsWith('-end')),
  });
}

/** Gives a connected region what `all: unset` takes from a popover, and leaves alone what a stylesheet has set. */
export function restoreDefaults(region: HTMLElement): void {
  const { style } = region;
  // A rendered element would report lengths in place of `auto`.
  style.display = 'none';
  const { inset, width } = getComputedStyle(region);
  if (inset === 'auto') style.inset = '0';
  if (width === 'auto') style.width = 'fit-content';
  style.display = '';
}
