export interface Budget {
  /** The packages whose registries are imported together. */
  packages: string[];
  /** The registry, where a package has one that is not named after it. */
  registry?: string;
  /** Minified and gzipped bytes. */
  bytes: number;
}

export const budgets: Budget[] = [
  { packages: ['tabs'], bytes: 6300 },
  { packages: ['accordion'], bytes: 6050 },
  { packages: ['modal-dialog'], bytes: 14_300 },
  { packages: ['tabs', 'accordion', 'modal-dialog'], bytes: 20_650 },
  { packages: ['live-region'], bytes: 3200 },
  { packages: ['toast'], bytes: 10_400 },
  { packages: ['tooltip'], bytes: 12_000 },
  { packages: ['popover'], bytes: 15_000 },
  { packages: ['menu'], bytes: 17_000 },
  { packages: ['menu'], registry: 'MenubarConfiguration', bytes: 18_550 },
  { packages: ['menu'], registry: 'ContextMenuConfiguration', bytes: 19_200 },
  { packages: ['combobox'], bytes: 26_000 },
  { packages: ['navigation'], bytes: 16_400 },
  { packages: ['listbox'], bytes: 15_000 },
  { packages: ['toggle'], bytes: 7750 },
  { packages: ['slider'], bytes: 7450 },
  { packages: ['toolbar'], bytes: 4600 },
  { packages: ['splitter'], bytes: 6200 },
  { packages: ['carousel'], bytes: 8850 },
  { packages: ['number-field'], bytes: 9500 },
  { packages: ['file-drop'], bytes: 9400 },
  { packages: ['date'], bytes: 38_000 },
  { packages: ['table'], bytes: 28_000 },
  { packages: ['tree'], bytes: 18_000 },
  { packages: ['reorder'], bytes: 12_000 },
  { packages: ['feed'], bytes: 9150 },
  { packages: ['command-palette'], bytes: 31_800 },
];
