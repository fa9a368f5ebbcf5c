export interface Budget {
  /** The packages whose registries are imported together. */
  packages: string[];
  /** Minified and gzipped bytes. */
  bytes: number;
  /** Where the budget is not met: the size that may not be passed meanwhile. Such a row is reported as a miss. */
  ceiling?: number;
}

export const budgets: Budget[] = [
  { packages: ['tabs'], bytes: 4700 },
  { packages: ['accordion'], bytes: 4700 },
  { packages: ['modal-dialog'], bytes: 8300 },
  { packages: ['tabs', 'accordion', 'modal-dialog'], bytes: 12_000, ceiling: 12_700 },
  { packages: ['live-region'], bytes: 2500 },
  { packages: ['toast'], bytes: 7900 },
  { packages: ['tooltip'], bytes: 10_000 },
  { packages: ['popover'], bytes: 14_000 },
  { packages: ['menu'], bytes: 16_000 },
  { packages: ['combobox'], bytes: 20_000 },
];
