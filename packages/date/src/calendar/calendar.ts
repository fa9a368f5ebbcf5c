import { controlParsers, FormValue, labelPart, localeOf, watchLocale } from '@aurelia-a11y/control/internal';
import { asFlag, asNumber, asText, IMessages, uniqueId, warn } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, emit, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { asDay, asDayTest, type DayTest, earliestDay, isDayUnavailable, latestDay, today } from '../days.ts';
import { Board } from './board.ts';
import { BoundDays, type CalendarValue } from './bound-days.ts';
import template from './calendar.html?raw';
import { Chooser } from './chooser.ts';
import { english } from './messages.ts';
import { namesIn } from './names.ts';
import { newDayIn, type Span } from './selection.ts';
import { asWeekday, columnOf, type Weekday } from './weekday.ts';

/**
 * Months of days, from which the user chooses one day or a range.
 * @fires a11y-select The user has chosen, even if what was chosen already. `detail` is `{ value }` or `{ start, end }`.
 * @fires a11y-change The choice is changing. `detail` is `{ value, previous }`, each `[start, end]` for a range.
 */
export class Calendar {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-calendar',
    template,
    bindables: {
      // With no parser, whose result Aurelia would write back over the app's `Date`.
      value: { mode: 'twoWay' },
      start: { mode: 'twoWay' },
      end: { mode: 'twoWay' },
      ...parsedBindables('a11y-calendar', {
        ...controlParsers(),
        range: asFlag(),
        allowGaps: asFlag(),
        startName: asText(),
        endName: asText(),
        min: asDay(),
        max: asDay(),
        isUnavailable: asDayTest(),
        months: asNumber(1, 1, 24),
        firstDay: asWeekday(),
        locale: asText(),
      }),
    },
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** The chosen day, as ISO text such as `2025-03-12`. A `Date` or a date-time string is read too. */
  value?: string | Date | null;
  /** Chooses `start` and `end` in place of `value`. */
  range: boolean = false;
  /** The first day of the range. */
  start?: string | Date | null;
  /** The last day of the range. */
  end?: string | Date | null;
  /** A range may pass over unavailable days. */
  allowGaps: boolean = false;
  /** The earliest day that can be reached. */
  min?: string;
  /** The latest day that can be reached. */
  max?: string;
  /** Says whether a day, given as ISO text, cannot be chosen. Bind a new function when its answers change. */
  isUnavailable?: DayTest;
  /** How many months are shown. */
  months: number = 1;
  /** The day on which weeks start, such as `monday`. The default is the locale's. */
  firstDay?: Weekday;
  /** The language of names and digits. The default is the nearest `lang`. */
  locale: string = '';
  /** The name under which a form submits the value. */
  name: string = '';
  /** The name under which a form submits the range's first day. */
  startName: string = '';
  /** The name under which a form submits the range's last day. */
  endName: string = '';
  /** A form is invalid while nothing is chosen. */
  required: boolean = false;
  /** Takes no input, and is not submitted. */
  disabled: boolean = false;
  /** Can be explored and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** The calendar's id, for a `<label for>` of your own. */
  inputId: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly groupId: string = uniqueId();
  /** @internal */
  group!: HTMLElement;
  /** @internal */
  selection: Span = {};

  private readonly days = new BoundDays(this);

  /** @internal */
  readonly form: FormValue<CalendarValue> = new FormValue<CalendarValue>(this.days, {
    nameAt: index => (this.range && [this.startName, this.endName][index]) || this.name,
    focusTarget: () => this.board.activeCell ?? this.group,
    onChange: () => this.update(),
    onReset: () => this.chooser.reset(),
    onLeave: () => this.cancelRange(),
  });
  /** @internal */
  readonly chooser: Chooser = new Chooser({
    isRange: () => this.range,
    allowsGaps: () => this.allowGaps,
    isUnavailable: day => this.isClosed(day),
    nameOf: day => namesIn(this.language).full(day),
    commit: span => this.commit(span),
  });
  /** @internal */
  readonly board: Board = new Board(this.chooser, {
    names: () => namesIn(this.language),
    columnOf: day => columnOf(day, this.language, this.firstDay),
    selection: () => this.selection,
    isRange: () => this.range,
    isDisabled: () => this.form.isDisabled,
    isReadonly: () => this.readonly,
    isUnavailable: day => this.isClosed(day),
  });

  private readonly host = resolveHost();
  private language = 'en';
  private stopListening?: Dispose;
  private stopGuarding?: Dispose;

  /** Moves focus to the day that Tab would reach. */
  focus(): void {
    tryFocus(this.board.activeCell);
  }

  /** @internal */
  attached(): void {
    const { host, board } = this;
    this.stopListening = disposeAll(
      board.listen(host),
      labelPart(host, this.group, () => this.focus()),
      watchLocale(host, () => this.update()),
    );
    this.applyLimits();
    this.selection = this.days.span();
    board.view.openAt(this.selection.start ?? this.selection.end ?? today());
    this.form.attach();
    this.update();
    this.stopGuarding = guardFocus(host, () => () => tryFocus(board.activeCell));
  }

  /** @internal */
  detaching(): void {
    this.chooser.reset();
    this.form.detach();
    this.stopListening?.();
    this.stopListening = undefined;
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    if (!this.stopListening) return;
    if (['min', 'max', 'months'].some(name => name in changes)) this.applyLimits();
    this.update();
  }

  private applyLimits(): void {
    const { min = earliestDay, max = latestDay } = this;
    if (min > max) warn(`min of a11y-calendar, ${min}, is after its max, ${max}. Swap them.`, this.host);
    this.board.view.configure(min, min > max ? min : max, Math.floor(this.months));
  }

  private update(): void {
    const { board, form } = this;
    const previous = this.selection;
    this.language = localeOf(this.host, this.locale);
    this.selection = this.days.span();
    const newDay = newDayIn(this.selection, previous);
    if (newDay) board.view.moveTo(newDay);
    form.update();
    if (newDay || !this.range || this.readonly || form.isDisabled) this.chooser.reset();
    board.draw();
  }

  private cancelRange(): void {
    if (!this.chooser.anchor) return;
    this.chooser.cancel();
    this.board.draw();
  }

  private commit({ start, end }: Required<Span>): boolean {
    if (!emit(this.host, 'a11y-select', this.range ? { start, end } : { value: start })) return false;
    // A listener may have removed the calendar.
    if (!this.stopListening) return false;
    const previous = this.selection;
    // First, so that the user's own range does not turn the months back to its start.
    this.selection = { start, end };
    const isAccepted = this.form.commit(this.range ? [start, end] : start);
    if (!isAccepted) this.selection = previous;
    return isAccepted;
  }

  private isClosed(day: string): boolean {
    return !this.board.view.allows(day) || isDayUnavailable(day, this.isUnavailable);
  }
}
