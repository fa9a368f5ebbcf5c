import {
  type Control,
  controlParsers,
  FormValue,
  type FormValueOptions,
  localeOf,
  type Reading,
  type TypedText,
  watchLocale,
} from '@aurelia-a11y/control/internal';
import { asText, IMessages, type Parser, uniqueId } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { english } from '../messages.ts';
import type { Outcome } from '../reading/outcome.ts';

export function typedControlParsers(): Record<string, Parser<unknown>> {
  return { ...controlParsers(), locale: asText() };
}

/** Warns of a bad value but keeps it as it is, since Aurelia would write a parsed one back over the app's. */
export function unchanged(parser: Parser<unknown>): Parser<unknown> {
  return (input, name) => {
    parser(input, name);
    return input;
  };
}

/** What the date field, the date range and the time field share: typed text that stands for ISO values in a form. */
export abstract class TypedControl<Value> {
  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** The name under which a form submits the ISO value. */
  name: string = '';
  /** A form is invalid while an input is empty. */
  required: boolean = false;
  /** Takes no input, and is not submitted. */
  disabled: boolean = false;
  /** Takes focus and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** The control's id, for a `<label for>` of your own. */
  inputId: string = '';
  /** The locale in which text is read and written. The default is the nearest `lang`. */
  locale: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly controlId: string = uniqueId();
  /** @internal The locale in force, for bindings to follow. */
  language: string = 'en';
  /** @internal */
  abstract readonly form: FormValue<Value>;
  /** @internal */
  protected readonly host: HTMLElement = resolveHost();
  /** @internal */
  protected abstract readonly texts: TypedText<string>[];

  private stopListening?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  attached(): void {
    const { host, form, texts } = this;
    this.language = localeOf(host, this.locale);
    form.attach();
    for (const typed of texts) typed.attach();
    this.stopListening = disposeAll(
      watchLocale(host, () => this.update()),
      this.connect(),
    );
    this.stopGuarding = guardFocus(host, () => () => tryFocus(texts[0]!.input));
  }

  /** @internal */
  detaching(): void {
    this.stopListening?.();
    this.stopListening = undefined;
    this.form.detach();
    for (const typed of this.texts) typed.detach();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  propertiesChanged(): void {
    this.update();
  }

  /** @internal Names the control and adds its own listeners. */
  protected abstract connect(): Dispose;

  /** @internal */
  protected update(): void {
    if (!this.stopListening) return;
    this.language = localeOf(this.host, this.locale);
    this.form.update();
    for (const typed of this.texts) typed.update();
  }

  /** @internal The form and the events get ISO values, whatever the app has bound. */
  protected createForm(read: () => Value, write: (value: Value) => void, options?: FormValueOptions): FormValue<Value> {
    const control = Object.defineProperties({} as Control<Value>, {
      value: { get: read, set: write },
      name: { get: () => this.name },
      required: { get: () => this.required },
      disabled: { get: () => this.disabled },
      readonly: { get: () => this.readonly },
    });
    return new FormValue(control, {
      ...options,
      onChange: () => this.update(),
      onReset: () => this.texts.forEach(typed => typed.showValue()),
    });
  }

  /** @internal Words a parser's refusal. */
  protected explain(outcome: Outcome, example: string): Reading<string> {
    if ('value' in outcome) return outcome;
    const { text } = this;
    const cause =
      outcome.cause === 'dateUnknownWord' ? text.dateUnknownWord({ word: shorten(outcome.word) }) : text[outcome.cause];
    return { problem: text.dateProblem({ cause, example }) };
  }
}

function shorten(word: string): string {
  return word.replace(/^(.{20}).+/u, '$1…');
}
