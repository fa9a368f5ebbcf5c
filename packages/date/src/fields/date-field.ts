import { type FormValue, labelPart, type TypedText } from '@aurelia-a11y/control/internal';
import { asText } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, parsedBindables } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Calendar } from '../calendar/calendar.ts';
import { asDay, readDay } from '../days.ts';
import template from './date-field.html?raw';
import { DayControl, dayControlParsers } from './day-control.ts';
import { unchanged } from './typed-control.ts';

/**
 * A date that is typed or pasted into one text input, or picked from a calendar.
 * @fires a11y-change The user is changing the date. `detail` is `{ value, previous }`.
 */
export class DateField extends DayControl<string | null> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-date-field',
    template,
    dependencies: [Calendar],
    bindables: parsedBindables(
      'a11y-date-field',
      { ...dayControlParsers(), value: unchanged(asDay()), placeholder: asText(), autocomplete: asText() },
      'value',
    ),
  };

  /** An ISO date, or null. A bound `Date` is read as its local day. */
  value?: string | Date | null;
  /** Shown while the input is empty. */
  placeholder: string = '';
  /** The input's HTML token, such as `bday`. */
  autocomplete: string = '';

  /** @internal */
  readonly form: FormValue<string | null> = this.createForm(
    () => readDay(this.value) ?? null,
    day => {
      if (day !== readDay(this.value)) this.value = day;
    },
  );
  /** @internal */
  readonly typed: TypedText<string> = this.createText(
    () => this.value,
    day => this.form.commit(day),
  );
  /** @internal */
  protected readonly texts: TypedText<string>[] = [this.typed];

  /** @internal */
  get day(): string | undefined {
    return readDay(this.value);
  }

  /** @internal */
  valueChanged(): void {
    this.update();
  }

  /** @internal */
  pick(event: CustomEvent<{ value: string }>): void {
    event.preventDefault();
    this.typed.choose(event.detail.value);
    this.popup.close();
  }

  /** @internal */
  protected connect(): Dispose {
    return disposeAll(labelPart(this.host, this.typed.input), this.connectInputs());
  }
}
