export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 20 ? 1 : 0 });
}

export function printHead(...cells: string[]): void {
  console.log();
  printRow(...cells);
  console.log(`|${'---|'.repeat(cells.length)}`);
}

/** A row of a Markdown table. */
export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** The median of the runs' ratios, and their range. */
export function ratioWithRange(ratios: number[]): string {
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(ratio =>
    ratio.toFixed(2),
  );
  return ratios.length > 1 ? `${middle}× (${least} to ${most})` : `${middle}×`;
}
