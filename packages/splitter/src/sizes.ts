/** What bounds the first pane. All sizes are percentages. */
export interface Limits {
  readonly min: number;
  readonly max: number;
  readonly collapsible: boolean;
}

export function clamp(size: number, { min, max }: Limits): number {
  // Tenths are fine enough for any screen, and short enough to be spoken.
  const rounded = Math.round(size * 10) / 10;
  return Math.max(min, Math.min(max, rounded));
}

/** The size at which an app's value is shown. */
export function shownSize(size: number, limits: Limits): number {
  return limits.collapsible && size <= 0 ? 0 : clamp(size, limits);
}

/** A pane that is dragged to under half its minimum collapses. */
export function draggedSize(wanted: number, limits: Limits): number {
  return limits.collapsible && wanted < limits.min / 2 ? 0 : clamp(wanted, limits);
}

/** Steps stop at the limits, and none that shrinks opens a collapsed pane. */
export function steppedSize(size: number, change: number, limits: Limits): number {
  return size === 0 && change < 0 ? 0 : clamp(size + change, limits);
}
