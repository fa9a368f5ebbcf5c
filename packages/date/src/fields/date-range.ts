import { type FormValue, labelPart, type TypedText } from '@aurelia-a11y/control/internal';
import { asFlag, asText, IMessages } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Calendar } from '../calendar/calendar.ts';
import { english } from '../calendar/messages.ts';
import { asDay, type DayTest, hasDayBetween, isDayUnavailable, readDay } from '../days.ts';
import template from './date-range.html?raw';
import { DayControl, dayControlParsers } from './day-control.ts';
import { unchanged } from './typed-control.ts';

type Ends = [start: string | null, end: string | null];

const name = 'a11y-date-range';

/**
 * A first and a last day, typed into two text inputs or picked from one calendar.
 * @fires a11y-change The user is changing the range. `detail` is `{ value, previous }`, each `[start, end]`.
 */
export class DateRange extends DayControl<Ends> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name,
    template,
    dependencies: [Calendar],
    bindables: {
      ...parsedBindables(name, { ...dayControlParsers(), startName: asText(), endName: asText(), allowGaps: asFlag() }),
      ...parsedBindables(name, { start: unchanged(asDay()) }, 'start'),
      ...parsedBindables(name, { end: unchanged(asDay()) }, 'end'),
    },
  };

  /** The first day as an ISO date, or null. */
  start?: string | Date | null;
  /** The last day as an ISO date, or null. */
  end?: string | Date | null;
  /** The name under which a form submits the first day. The default is `name`. */
  startName: string = '';
  /** The name under which a form submits the last day. The default is `name`. */
  endName: string = '';
  /** Lets unavailable days lie between the two ends. */
  allowGaps: boolean = false;

  /** @internal */
  group!: HTMLElement;
  /** @internal */
  readonly form: FormValue<Ends> = this.createForm(
    () => this.ends,
    ends => this.setEnds(ends),
    { nameAt: index => [this.startName, this.endName][index] || this.name },
  );
  /** @internal */
  readonly typedStart: TypedText<string> = this.createText(
    () => this.start,
    day => this.form.commit([day, this.ends[1]]),
  );
  /** @internal */
  readonly typedEnd: TypedText<string> = this.createText(
    () => this.end,
    day => this.form.commit([this.ends[0], day]),
    day => this.checkSpan(day),
  );
  /** @internal */
  protected readonly texts: TypedText<string>[] = [this.typedStart, this.typedEnd];

  private readonly calendarText = resolve(IMessages).for(english);
  /** Between the writing of the two ends, when they are no range that anybody chose. */
  private isHalfSet = false;
  private lastSearch?: { start: string; end: string; test: DayTest; isBlocked: boolean };

  /** @internal */
  get ends(): Ends {
    return [readDay(this.start) ?? null, readDay(this.end) ?? null];
  }

  /** @internal */
  startChanged(): void {
    if (!this.isHalfSet) this.update();
  }

  /** @internal */
  endChanged(): void {
    this.startChanged();
  }

  /** @internal */
  pick(event: CustomEvent<{ start: string; end: string }>): void {
    event.preventDefault();
    const isAccepted = this.form.commit([event.detail.start, event.detail.end]);
    if (isAccepted) this.texts.forEach(typed => typed.showValue());
    this.popup.close();
  }

  /** @internal */
  protected connect(): Dispose {
    const stopLabelling = labelPart(this.host, this.group, () => this.typedStart.input.focus());
    return disposeAll(stopLabelling, this.connectInputs());
  }

  private setEnds([start, end]: Ends): void {
    this.isHalfSet = true;
    if (start !== this.ends[0]) this.start = start;
    if (end !== this.ends[1]) this.end = end;
    this.isHalfSet = false;
    this.update();
  }

  private checkSpan(end: string): string | undefined {
    const [start] = this.ends;
    if (!start) return undefined;
    if (end < start) return this.text.dateRangeReversed;
    // A start that is not allowed has its own message.
    if (this.allowGaps || !this.isUnavailable || this.check(start)) return undefined;
    return this.isBlocked(start, end, this.isUnavailable) ? this.calendarText.calendarRangeBlocked : undefined;
  }

  /** Each update asks again, and a slip in a year makes a range of centuries. */
  private isBlocked(start: string, end: string, test: DayTest): boolean {
    const last = this.lastSearch;
    if (last?.start === start && last.end === end && last.test === test) return last.isBlocked;
    const isBlocked = hasDayBetween(start, end, day => isDayUnavailable(day, test));
    this.lastSearch = { start, end, test, isBlocked };
    return isBlocked;
  }
}
