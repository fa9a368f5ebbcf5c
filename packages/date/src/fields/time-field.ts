import { type FormValue, labelPart, localeOf, TypedText } from '@aurelia-a11y/control/internal';
import { asNumber, asText } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, listen, parsedBindables } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { parseTime } from '../reading/parse-time.ts';
import {
  asHourCycle,
  asTime,
  formatTime,
  type HourCycle,
  isWithinTimes,
  readTime,
  secondsInDay,
  stepTime,
  type TimeLimits,
} from '../times.ts';
import template from './time-field.html?raw';
import { TypedControl, typedControlParsers, unchanged } from './typed-control.ts';

const directions: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** An evening time shows which clock is in use. */
const exampleTime = '21:30';

/**
 * A time of day that is typed into one text input.
 * @fires a11y-change The user is changing the time. `detail` is `{ value, previous }`.
 */
export class TimeField extends TypedControl<string | null> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-time-field',
    template,
    bindables: parsedBindables(
      'a11y-time-field',
      {
        ...typedControlParsers(),
        value: unchanged(asTime()),
        min: asTime(),
        max: asTime(),
        step: asNumber(60, 1, secondsInDay),
        hourCycle: asHourCycle(),
        placeholder: asText(),
      },
      'value',
    ),
  };

  /** An ISO time such as `09:30` or `09:30:15`, or null. */
  value?: string | Date | null;
  /** The earliest time. If it is after `max`, the night between them is allowed. */
  min?: string;
  /** The latest time. */
  max?: string;
  /** The seconds that an arrow key moves by. A typed time is not snapped to it. */
  step: number = 60;
  /** The clock that is shown: `12` or `24`. The default is the locale's. Both are always read. */
  hourCycle?: HourCycle;
  /** Shown while the input is empty. */
  placeholder: string = '';

  /** @internal */
  readonly form: FormValue<string | null> = this.createForm(
    () => readTime(this.value) ?? null,
    time => {
      if (time !== readTime(this.value)) this.value = time;
    },
  );
  /** @internal */
  readonly typed: TypedText<string> = new TypedText<string>({
    messages: this.text,
    value: () => readTime(this.value),
    commit: time => this.form.commit(time),
    parse: typed => this.explain(parseTime(typed, localeOf(this.host, this.locale)), this.format(exampleTime)),
    format: time => this.format(time),
    check: time => this.check(time),
  });
  /** @internal */
  protected readonly texts: TypedText<string>[] = [this.typed];

  private readonly announcer = resolve(IAnnouncer);

  /** @internal */
  valueChanged(): void {
    this.update();
  }

  /** @internal */
  protected connect(): Dispose {
    const { input } = this.typed;
    return disposeAll(
      labelPart(this.host, input),
      listen(input, 'keydown', event => this.onKeydown(event)),
    );
  }

  private onKeydown(event: KeyboardEvent): void {
    const direction = directions[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!direction || isModified || isComposing(event) || this.readonly) return;
    event.preventDefault();
    const { typed } = this;
    const { input } = typed;
    const reading = typed.peek();
    // Unreadable text is not stepped over: it stays, and gets its message.
    if (reading.problem !== undefined) return typed.read();

    const limits: TimeLimits = { min: this.min, max: this.max };
    const step = direction * Math.round(this.step);
    typed.choose(reading.value ? stepTime(reading.value, step, limits) : (this.min ?? '00:00'));
    // A screen reader says nothing of text that a script puts in a plain text input.
    this.announcer.announce(input.value, { key: this.controlId });
  }

  private format(time: string): string {
    return formatTime(time, localeOf(this.host, this.locale), this.hourCycle);
  }

  private check(time: string): string | undefined {
    const { text, min, max } = this;
    if (isWithinTimes(time, { min, max })) return undefined;
    if (min && max) return text.timeOutside({ min: this.format(min), max: this.format(max) });
    return min ? text.dateTooEarly({ min: this.format(min) }) : text.dateTooLate({ max: this.format(max!) });
  }
}
