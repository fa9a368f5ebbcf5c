import { controlParsers, FormValue, labelPart, localeOf, watchLocale } from '@aurelia-a11y/control/internal';
import { asKeyword, asText, IMessages, isRtl, uniqueId, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  listen,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { type Origin, startDrag } from './drag.ts';
import { asFormat, formatValue, type SliderFormat } from './format.ts';
import { inputStyles } from './input-styles.ts';
import { stepsForKey } from './keys.ts';
import { labelRange } from './labelling.ts';
import { english } from './messages.ts';
import { Scale } from './scale.ts';
import template from './slider.html?raw';
import { asLimit, asSliderValue, asStep, type SliderValue, thumbValues, withThumbAt } from './values.ts';

/**
 * Picks a number, or a range of two, on native range inputs.
 *
 * @fires a11y-change - Before each step that the user makes, with `{ value, previous }`. It can be vetoed.
 */
export class Slider {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-slider',
    template,
    bindables: parsedBindables(
      'a11y-slider',
      {
        ...controlParsers(),
        value: asSliderValue,
        min: asLimit(0),
        max: asLimit(100),
        step: asStep(),
        orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
        format: asFormat(),
        locale: asText(),
      },
      'value',
    ),
  };

  /** The visible name. */
  label = '';
  /** A number, or an array of two for a range. */
  value?: SliderValue = null;
  /** The lowest value, from which steps are counted. */
  min = 0;
  /** No value lies above this. */
  max = 100;
  /** The distance between two values. */
  step = 1;
  /** A vertical slider has its lowest value at the bottom. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** Words a value for screen readers: `Intl.NumberFormat` options, or a function. */
  format?: SliderFormat;
  /** The locale of that text, in place of the nearest `lang`. */
  locale = '';
  /** The name under which a form submits each thumb's value. */
  name = '';
  /** The id of the input, or of a range's group, for a `<label for>`. */
  inputId = '';
  /** Has no effect, as on a native range input: a thumb always stands somewhere. */
  required = false;
  /** Takes the slider out of the Tab order and the form. */
  disabled = false;
  /** Lets the thumbs take focus, and keeps the value. */
  readonly = false;

  /** @internal */
  track!: HTMLElement;
  /** @internal */
  lower!: HTMLInputElement;
  /** @internal */
  upper!: HTMLInputElement;
  /** @internal */
  readonly id: string = uniqueId();
  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly form: FormValue<SliderValue> = new FormValue<SliderValue>(this, {
    entries: () => this.values().map(String),
    onChange: () => this.render(),
  });

  private readonly host = resolveHost();
  /** The thumbs as last rendered. There are none while the slider is off the page. */
  private inputs: HTMLInputElement[] = [];
  private stop?: Dispose;
  private stopLabelling?: Dispose;
  private stopDrag?: Dispose;
  private stopGuard?: Dispose;

  /** @internal */
  get inputStyle(): Record<string, string> {
    return inputStyles[this.orientation];
  }

  attached(): void {
    const { host, track } = this;
    const cancel = (event: Event): void => event.preventDefault();
    this.form.attach();
    this.stopGuard = guardFocus(host);
    this.stop = disposeAll(
      watchLocale(host, () => this.render()),
      listen(track, 'keydown', event => this.onKeydown(event)),
      listen(track, 'input', event => this.onNativeChange(event)),
      listen(track, 'change', event => this.onNativeChange(event)),
      listen(track, 'pointerdown', event => this.onPointerDown(event)),
      // These start the browser's own drag, which knows of one thumb only.
      listen(track, 'mousedown', cancel),
      listen(track, 'touchstart', cancel),
    );
    this.checkLimits();
    this.render();
  }

  detaching(): void {
    this.form.detach();
    this.stop?.();
    this.stop = undefined;
    this.stopLabelling?.();
    this.stopDrag?.();
    this.inputs = [];
  }

  unbinding(): void {
    this.stopGuard?.();
  }

  valueChanged(): void {
    this.form.update();
    this.render();
  }

  propertiesChanged(changes: Record<string, unknown>): void {
    if (changes.min || changes.max) this.checkLimits();
    if (changes.inputId) this.arrange();
    this.valueChanged();
  }

  private checkLimits(): void {
    if (this.min > this.max) warn('min of a11y-slider is above its max. Lower min, or raise max.', this.host);
  }

  private scale(): Scale {
    return new Scale(this.min, this.max, this.step);
  }

  /** A range whose value is cleared stays a range. */
  private isRange(): boolean {
    return this.value == null ? this.inputs.length > 1 : Array.isArray(this.value);
  }

  private values(): number[] {
    return thumbValues(this.value, this.isRange(), this.scale());
  }

  private origin(): Origin {
    if (this.orientation === 'vertical') return 'bottom';
    return isRtl(this.host) ? 'right' : 'left';
  }

  /** Sets up one thumb or two, with their names. */
  private arrange(): void {
    if (!this.stop) return;
    const { host, track, lower, upper, id } = this;
    const isRange = this.isRange();
    const partId = this.inputId || id;
    this.stopDrag?.();
    this.stopLabelling?.();
    this.inputs = isRange ? [lower, upper] : [lower];
    setAttribute(track, 'id', isRange ? partId : null);
    setAttribute(lower, 'id', isRange ? null : partId);
    if (!isRange) upper.remove();
    else if (!upper.parentNode) track.append(upper);
    const wordIds = [`${id}-minimum`, `${id}-maximum`];
    this.stopLabelling = isRange ? labelRange(host, track, this.inputs, wordIds) : labelPart(host, lower);
  }

  /** Not by bindings: an input corrects its value to the limits that it has at that moment, so the order matters. */
  private render(): void {
    if (!this.stop) return;
    const scale = this.scale();
    const values = this.values();
    const locale = localeOf(this.host, this.locale);
    if (values.length !== this.inputs.length) this.arrange();
    this.inputs.forEach((input, index) => {
      const value = values[index]!;
      for (const name of ['min', 'max', 'step'] as const) setAttribute(input, name, scale[name]);
      // A form's reset goes back to the attribute.
      setAttribute(input, 'value', value);
      input.value = String(value);
      input.toggleAttribute('disabled', this.disabled);
      setAttribute(input, 'aria-valuetext', formatValue(value, locale, this.format));
      setAttribute(input, 'aria-orientation', this.orientation);
      setAttribute(input, 'aria-readonly', this.readonly || null);
    });
    this.track.style.setProperty('--_from', String(scale.fractionOf(values.at(-2) ?? scale.min)));
    this.track.style.setProperty('--_to', String(scale.fractionOf(values.at(-1)!)));
  }

  /** One step of the user's. False if the value is as it was. */
  private move(index: number, wanted: number): boolean {
    const previous = this.value;
    const values = withThumbAt(this.values(), index, wanted);
    this.form.step(this.isRange() ? values : values[0]!);
    // After a refusal, this takes the input back.
    this.render();
    return this.value !== previous;
  }

  private indexOf({ target }: Event): number {
    return this.inputs.indexOf(target as HTMLInputElement);
  }

  private onKeydown(event: KeyboardEvent): void {
    const scale = this.scale();
    const steps = stepsForKey(event, scale, this.origin() === 'right');
    if (!steps) return;
    event.preventDefault();
    const index = this.indexOf(event);
    if (this.move(index, scale.snap(this.values()[index]!, steps))) this.form.finish();
  }

  /** A touch screen reader or a form filler has set an input. The app hears the slider's events in place of these. */
  private onNativeChange(event: Event): void {
    event.stopPropagation();
    const index = this.indexOf(event);
    const wanted = this.scale().snap(Number(this.inputs[index]!.value));
    if (this.move(index, wanted)) this.form.finish();
  }

  private onPointerDown(event: PointerEvent): void {
    const isSecondFinger = event.pointerType === 'touch' && !event.isPrimary;
    if (event.button !== 0 || isSecondFinger || this.form.isDisabled || this.indexOf(event) < 0) return;
    const values = this.values();
    this.stopDrag?.();
    this.stopDrag = startDrag(event, {
      track: this.track,
      inputs: this.inputs,
      origin: this.origin(),
      scale: this.scale(),
      values,
      move: (index, value) => this.move(index, value),
      end: hasMoved => {
        const isBackAtStart = this.values().every((value, index) => value === values[index]);
        if (hasMoved && !isBackAtStart) this.form.finish();
      },
    });
  }
}
