import {
  controlParsers,
  FormValue,
  labelPart,
  localeOf,
  type Reading,
  TypedText,
  watchLocale,
} from '@aurelia-a11y/control/internal';
import { asText, IMessages, uniqueId, warn } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { english } from './messages.ts';
import { clamp, formText, stepFrom, withoutNoise } from './model/decimal.ts';
import { type NumberText, numberTextFor } from './model/number-text.ts';
import template from './number-field.html?raw';
import { asFinite, asFormat, asNumberValue, asStep, readFinite } from './parsers.ts';
import { SpinView } from './spin-view.ts';

/**
 * A text input for a number, with buttons to step it.
 * @fires a11y-change The user is entering, stepping or clearing the number. `detail` is `{ value, previous }`.
 */
export class NumberField {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-number-field',
    template,
    bindables: parsedBindables(
      'a11y-number-field',
      {
        ...controlParsers(),
        value: asNumberValue(),
        min: asFinite(),
        max: asFinite(),
        step: asStep(),
        format: asFormat(),
        placeholder: asText(),
        locale: asText(),
      },
      'value',
    ),
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** The number. It is null while the text is blank or has no single reading. */
  value?: number | null;
  /** Where steps down stop. A lower value is kept, and is invalid. */
  min?: number;
  /** Where steps up stop. A higher value is kept, and is invalid. */
  max?: number;
  /** What an arrow key or a button adds. The default is 1, or 0.01 for a percentage. */
  step?: number;
  /** Options of `Intl.NumberFormat`, such as a currency, a percentage or a unit. */
  format?: Intl.NumberFormatOptions;
  /** The name under which a form submits the value, with a point and no grouping. */
  name: string = '';
  /** Shown while there is no text. */
  placeholder: string = '';
  /** A form is invalid while there is no value. */
  required: boolean = false;
  /** Takes no input, and is not submitted. */
  disabled: boolean = false;
  /** Takes focus and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** The input's id, for a `<label for>` of your own. */
  inputId: string = '';
  /** The locale in which numbers are read and shown. The default is the nearest `lang`. */
  locale: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly controlId: string = uniqueId();
  /** @internal */
  readonly view: SpinView = new SpinView();
  /** @internal */
  readonly form: FormValue<number | null> = new FormValue<number | null>(this, {
    entries: () => [formText(readFinite(this.value))],
    onReset: () => {
      this.typed.showValue();
      this.showText();
    },
  });
  /** @internal */
  readonly typed: TypedText<number> = new TypedText<number>({
    messages: this.text,
    value: () => readFinite(this.value),
    commit: value => this.form.commit(value),
    parse: text => this.parse(text),
    format: value => this.write(value),
    check: value => this.check(value),
  });

  private readonly host = resolveHost();
  /** The number that the user last typed or stepped to, which is never shown rounded. */
  private entered?: number;
  private stop?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  attached(): void {
    const { host, form, typed } = this;
    const showText = (): void => this.showText();
    form.attach();
    typed.attach();
    this.stopGuarding = guardFocus(host);
    this.stop = disposeAll(
      labelPart(host, typed.input),
      this.view.attach(typed.input, count => this.stepBy(count)),
      // After those of `typed`, which may rewrite the text.
      ...['input', 'change', 'keydown', 'focusout'].map(type => listen(typed.input, type, showText)),
      watchLocale(host, showText),
    );
    this.propertiesChanged({ min: true });
  }

  /** @internal */
  detaching(): void {
    this.stop?.();
    this.stop = undefined;
    this.form.detach();
    this.typed.detach();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  valueChanged(): void {
    this.form.update();
    this.typed.update();
    this.showText();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    const { min = -Infinity, max = Infinity } = this;
    const hasNewLimit = 'min' in changes || 'max' in changes;
    if (hasNewLimit && min > max) warn('min of a11y-number-field is above max. Swap them.', this.host);
    this.valueChanged();
  }

  private numbers(): NumberText {
    return numberTextFor(localeOf(this.host, this.locale), this.format);
  }

  private get isPercentage(): boolean {
    return this.format?.style === 'percent';
  }

  private parse(text: string): Reading<number> {
    const numbers = this.numbers();
    const reading = numbers.read(text, this.typed.input.defaultValue);
    if (typeof reading === 'number') {
      this.entered = reading;
      return { value: reading };
    }
    const sample = this.isPercentage ? 0.125 : 1234.5;
    // An example of separators needs them, whatever the limits are.
    const isAboutSeparators = reading === 'numberAmbiguous' || reading === 'numberGrouping';
    const example = numbers.write(isAboutSeparators ? sample : clamp(sample, this));
    return { problem: this.text[reading]({ example }) };
  }

  private write(value: number): string {
    const numbers = this.numbers();
    return value === this.entered ? numbers.writeExactly(value) : numbers.write(value);
  }

  private check(value: number): string | undefined {
    const { min = -Infinity, max = Infinity, text } = this;
    if (value < min) return text.numberBelowMin({ min: this.numbers().writeExactly(min) });
    if (value > max) return text.numberAboveMax({ max: this.numbers().writeExactly(max) });
    return undefined;
  }

  private stepBy(count: number): boolean {
    const { typed, value: previous } = this;
    const { value: current } = typed.peek();
    if (current === undefined) {
      // There is nothing to step from, so the text stays and gets its message.
      typed.read();
      return false;
    }
    const start = current === null || current === this.entered ? current : withoutNoise(current);
    this.entered = stepFrom(start, this.step ?? (this.isPercentage ? 0.01 : 1), count, this);
    typed.choose(this.entered);
    this.showText();
    return this.value !== previous;
  }

  private showText(): void {
    if (!this.stop) return;
    const { typed } = this;
    this.view.show(typed.input.value, typed.peek().value ?? null, this);
  }
}
