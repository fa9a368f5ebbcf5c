import { spell } from '@aurelia-a11y/collection/internal';
import type { Placement } from '../columns/layout.ts';
import type { TableColumn } from '../columns/table-column.ts';
import { readNumber, writeNumber } from '../model/number-text.ts';

/** What the user has entered for one cell. It outlives the cell's element, and a time in which its row is away. */
export class Edit {
  readonly key: unknown;
  readonly column: TableColumn;
  readonly draft: { value: unknown };

  private readonly initial: unknown;
  private readonly isNumber: boolean;
  private readonly locale: string;

  /** `sample` is the cell's value or, for an empty cell, another of its column. */
  constructor(key: unknown, { column }: Placement, value: unknown, sample: unknown, locale: string) {
    this.key = key;
    this.column = column;
    this.locale = locale;
    this.isNumber = !column.editorTemplate && typeof sample === 'number';
    const text = Number.isFinite(value) ? writeNumber(value as number, locale) : spell(value);
    this.initial = column.editorTemplate ? value : text;
    // Checkboxes change an array in place, which would write to the row before the app has agreed.
    this.draft = { value: Array.isArray(this.initial) ? [...(this.initial as unknown[])] : this.initial };
  }

  get isChanged(): boolean {
    const { initial } = this;
    const { value } = this.draft;
    if (!Array.isArray(initial) || !Array.isArray(value)) return !Object.is(initial, value);
    return initial.length !== value.length || initial.some((entry, index) => entry !== value[index]);
  }

  /** Nothing for text that should be a number and is none. */
  read(): { value: unknown } | undefined {
    if (!this.isNumber) return { value: this.draft.value };
    const value = readNumber(this.draft.value as string, this.locale);
    return value === undefined ? undefined : { value };
  }
}
