import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { hasDayBetween } from '../days.ts';
import { english } from './messages.ts';
import { type Span, spanBetween } from './selection.ts';

export interface ChooserOptions {
  isRange(): boolean;
  allowsGaps(): boolean;
  isUnavailable(day: string): boolean;
  nameOf(day: string): string;
  /** False if the choice was refused. */
  commit(span: Required<Span>): boolean;
}

/** Turns picked days into choices, and speaks each step. A range changes only at its second pick. */
export class Chooser {
  /** The last pick could not end a range, and began a new one. */
  wasBlocked = false;

  private readonly text = resolve(IMessages).for(english);
  private readonly announcer = resolve(IAnnouncer);
  private readonly options: ChooserOptions;
  private firstPick?: string;
  /** The day under the pointer or with focus, up to which the coming range is shown. */
  private aim?: string;

  constructor(options: ChooserOptions) {
    this.options = options;
  }

  /** The day that began a range which is not yet ended. */
  get anchor(): string | undefined {
    return this.firstPick;
  }

  get preview(): Span | undefined {
    return this.firstPick ? spanBetween(this.firstPick, this.aim ?? this.firstPick) : undefined;
  }

  /** False if that changes nothing on screen. */
  aimAt(day: string): boolean {
    const isNew = day !== this.aim;
    this.aim = day;
    return isNew && !!this.firstPick;
  }

  pick(day: string): void {
    const { options, text, firstPick } = this;
    if (options.isUnavailable(day)) return;
    if (!options.isRange()) {
      if (options.commit({ start: day, end: day })) this.say(text.calendarSelected({ date: options.nameOf(day) }));
      return;
    }
    if (!firstPick) return this.begin(day, false);

    const { start, end } = spanBetween(firstPick, day);
    if (this.isBlocked(start, end)) return this.begin(day, true);
    this.reset();
    if (!options.commit({ start, end })) return;
    this.say(text.calendarRangeSelected({ start: options.nameOf(start), end: options.nameOf(end) }));
  }

  cancel(): void {
    if (this.firstPick) this.say(this.text.calendarRangeCancelled);
    this.reset();
  }

  reset(): void {
    this.firstPick = undefined;
    this.wasBlocked = false;
  }

  private isBlocked(start: string, end: string): boolean {
    const { options } = this;
    // The first pick may have become unavailable since.
    if (options.allowsGaps()) return options.isUnavailable(start) || options.isUnavailable(end);
    return hasDayBetween(start, end, day => options.isUnavailable(day));
  }

  private begin(day: string, wasBlocked: boolean): void {
    this.firstPick = day;
    this.aim = day;
    this.wasBlocked = wasBlocked;
    const started = this.text.calendarRangeStarted({ date: this.options.nameOf(day) });
    this.say(wasBlocked ? `${this.text.calendarRangeBlocked} ${started}` : started);
  }

  private say(text: string): void {
    this.announcer.announce(text, { key: 'a11y-calendar-choice' });
  }
}
