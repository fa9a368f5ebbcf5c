export interface Budget {
  /** The packages whose registries are imported together. */
  packages: string[];
  /** Minified and gzipped bytes. */
  bytes: number;
}

export const budgets: Budget[] = [
  { packages: ['tabs'], bytes: 4700 },
  { packages: ['accordion'], bytes: 4700 },
  { packages: ['modal-dialog'], bytes: 8300 },
  { packages: ['tabs', 'accordion', 'modal-dialog'], bytes: 12_000 },
  { packages: ['live-region'], bytes: 2500 },
  { packages: ['toast'], bytes: 7900 },
  { packages: ['tooltip'], bytes: 10_000 },
  { packages: ['popover'], bytes: 14_000 },
  { packages: ['menu'], bytes: 16_000 },
  { packages: ['combobox'], bytes: 20_000 },
];
