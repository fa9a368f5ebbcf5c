import type { Control } from '@aurelia-a11y/control/internal';
import { asDay, readDay } from '../days.ts';
import type { Span } from './selection.ts';

/** A day, or `[start, end]`. */
export type CalendarValue = string | null | (string | null)[];

type DayBindable = 'value' | 'start' | 'end';

type Bindables = Omit<Control<unknown>, 'value'> & { [Name in DayBindable]?: unknown } & { readonly range: boolean };

/** A calendar's `value`, `start` and `end`, whatever the app has bound to them, as one value of ISO days. */
export class BoundDays implements Control<CalendarValue> {
  private readonly bindables: Bindables;
  /** What each bindable held when it was last checked, so that bad input is warned of once. */
  private readonly checked: { [Name in DayBindable]?: unknown } = {};

  constructor(bindables: Bindables) {
    this.bindables = bindables;
  }

  get name(): string {
    return this.bindables.name;
  }

  get required(): boolean {
    return this.bindables.required;
  }

  get disabled(): boolean {
    return this.bindables.disabled;
  }

  get readonly(): boolean {
    return this.bindables.readonly;
  }

  get value(): CalendarValue {
    const { start = null, end = null } = this.span();
    return this.bindables.range ? [start, end] : start;
  }

  set value(value: CalendarValue) {
    if (Array.isArray(value)) [this.bindables.start, this.bindables.end] = value;
    else this.bindables.value = value;
  }

  span(): Span {
    if (this.bindables.range) return { start: this.read('start'), end: this.read('end') };
    const day = this.read('value');
    return { start: day, end: day };
  }

  private read(name: DayBindable): string | undefined {
    const input = this.bindables[name];
    if (Object.is(input, this.checked[name])) return readDay(input);
    this.checked[name] = input;
    return asDay()(input, `${name} of a11y-calendar`);
  }
}
