import { localeOf, TypedText } from '@aurelia-a11y/control/internal';
import { asNumber, type Parser, uniqueId } from '@aurelia-a11y/core';
import { addIdReference, type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { asWeekday, type Weekday } from '../calendar/weekday.ts';
import { asDay, asDayTest, type DayTest, isDayUnavailable, readDay, today } from '../days.ts';
import { datePattern, formatDate } from '../reading/date-layout.ts';
import { parseDate } from '../reading/parse-date.ts';
import { CalendarPopup } from './calendar-popup.ts';
import { TypedControl, typedControlParsers } from './typed-control.ts';

export function dayControlParsers(): Record<string, Parser<unknown>> {
  return {
    ...typedControlParsers(),
    min: asDay(),
    max: asDay(),
    isUnavailable: asDayTest(),
    months: asNumber(1, 1, 24),
    firstDay: asWeekday(),
  };
}

/** What the date field and the date range share: limits, the pattern, and the calendar. */
export abstract class DayControl<Value> extends TypedControl<Value> {
  /** The earliest day, as an ISO date or a `Date`. */
  min?: string;
  /** The latest day, as an ISO date or a `Date`. */
  max?: string;
  /** Whether a day, given as an ISO date, cannot be chosen. */
  isUnavailable?: DayTest;
  /** How many months the calendar shows. */
  months: number = 1;
  /** The calendar's first weekday, such as `mon`. The default is the locale's. */
  firstDay?: Weekday;

  /** @internal */
  readonly labelId: string = uniqueId();
  /** @internal */
  readonly hintId: string = uniqueId();
  /** @internal */
  readonly popupId: string = uniqueId();
  /** @internal */
  readonly popup: CalendarPopup = new CalendarPopup({
    host: this.host,
    canOpen: () => !this.isLocked(),
    onOpen: () => this.texts.forEach(typed => typed.read()),
  });

  /** @internal */
  get pattern(): string {
    const { datePatternDay: day, datePatternMonth: month, datePatternYear: year } = this.text;
    return datePattern(this.language, { day, month, year });
  }

  /** @internal */
  protected connectInputs(): Dispose {
    const inputs = this.texts.map(typed => typed.input);
    const hints = inputs.map(input => addIdReference(input, 'aria-describedby', this.hintId));
    return disposeAll(this.popup.connect(inputs), ...hints);
  }

  /** @internal */
  protected override update(): void {
    super.update();
    if (this.isLocked()) this.popup.close();
  }

  /** @internal `checkFurther` is asked about a day that is itself allowed. */
  protected createText(
    value: () => unknown,
    commit: (day: string | null) => boolean,
    checkFurther?: (day: string) => string | undefined,
  ): TypedText<string> {
    return new TypedText<string>({
      messages: this.text,
      value: () => readDay(value()),
      commit,
      parse: typed => {
        const locale = localeOf(this.host, this.locale);
        const outcome = parseDate(typed, { locale, today: today(), min: this.min, max: this.max });
        // A day past the 12th shows which number is the month.
        return this.explain(outcome, this.format(`${today().slice(0, 4)}-12-31`));
      },
      format: day => this.format(day),
      check: day => this.check(day) ?? checkFurther?.(day),
    });
  }

  /** @internal What is wrong with a day that is kept all the same. */
  protected check(day: string): string | undefined {
    const { text, min, max } = this;
    if (min && day < min) return text.dateTooEarly({ min: this.format(min) });
    if (max && day > max) return text.dateTooLate({ max: this.format(max) });
    return isDayUnavailable(day, this.isUnavailable) ? text.dateUnavailable : undefined;
  }

  private isLocked(): boolean {
    return this.readonly || this.form.isDisabled;
  }

  private format(day: string): string {
    return formatDate(day, localeOf(this.host, this.locale));
  }
}
