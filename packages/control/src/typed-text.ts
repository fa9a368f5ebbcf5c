import { activeElement, ancestry, type Messages } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, listen, matches } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { IObservation } from '@aurelia/runtime';
import { beforeSubmit, muteInput, onLeave, refuseSubmit } from './listeners.ts';
import { ValidityMessage } from './validity-message.ts';
import { watchAttributes } from './watch.ts';

/** The one value that a text spells, or a message that names why it has none and shows an example. */
export type Reading<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

export interface TypedTextOptions<Value> {
  /** The widget's table from `IMessages.for`, so that a message on screen follows the language. */
  messages: Messages;
  /** A primitive, since it is compared with `===`. */
  value(): Value | null | undefined;
  /** As `FormValue.commit`: false if the change was refused. */
  commit(value: Value | null): boolean;
  /** It is never given blank text, which means null. */
  parse(text: string): Reading<Value>;
  format(value: Value): string;
  /** What is wrong with a value that is kept all the same, such as one past `max`. */
  check?(value: Value): string | undefined;
}

/** `shown` text is the value's own. `edited` text has not been read yet. `unreadable` text was read, and is kept. */
type TextState = 'shown' | 'edited' | 'unreadable';

/** A text input whose text is read on Enter, on leaving and on submit, and is never guessed at or thrown away. */
export class TypedText<Value> {
  /** From the template. Bind nothing to its `value`. */
  input!: HTMLInputElement;
  /** From the template: `<div class="a11y-control-message" aria-live="polite">`. */
  display!: HTMLElement;

  private readonly observation = resolve(IObservation);
  private readonly options: TypedTextOptions<Value>;
  private state: TextState = 'shown';
  /** The value that the text stands for, or that it was typed over. */
  private knownValue: Value | null = null;
  /** The text as it was last written or read. */
  private knownText = '';
  private message?: ValidityMessage;
  private stop?: Dispose;

  constructor(options: TypedTextOptions<Value>) {
    this.options = options;
  }

  attach(): void {
    const { input } = this;
    const update = (): void => this.update();
    const wording = this.observation.watch(this.options.messages, Object.values, update);
    this.message ??= new ValidityMessage(input, this.display);
    this.stop = disposeAll(
      muteInput(input),
      listen(input, 'input', () => {
        this.state = 'edited';
      }),
      listen(input, 'change', () => this.onChange()),
      // Before the browser submits the form.
      listen(input, 'keydown', event => {
        if (event.key === 'Enter' && !isComposing(event)) this.read();
      }),
      onLeave(input, () => this.read()),
      beforeSubmit(input, event => this.onSubmit(event)),
      watchAttributes(ancestry(input), ['lang', 'disabled', 'readonly'], update),
      () => wording.stop(),
    );
    this.update();
  }

  detach(): void {
    if (this.state === 'edited') this.read();
    this.stop?.();
    this.stop = undefined;
  }

  /** Call it when any bindable changes. Another value replaces what was typed, and nothing else does. */
  update(): void {
    if (!this.stop) return;
    const isNewValue = (this.options.value() ?? null) !== this.knownValue;
    if (isNewValue || this.state === 'shown') this.showValue();
    else if (this.state === 'unreadable') this.reword();
    else this.readIfLeft();
  }

  /** What the text spells at this moment, with nothing committed. A step starts from it. */
  peek(): Reading<Value | null> {
    // The value's own text may be rounded, so it is not read back.
    if (this.state === 'shown') return { value: this.knownValue };
    const text = this.input.value;
    return text.trim() ? this.options.parse(text) : { value: null };
  }

  /** Commits what was typed, or null if that is unreadable. In a locked input, the text waits. */
  read(): void {
    if (this.state === 'shown' || matches(this.input, ':disabled,[readonly]')) return;
    const reading = this.peek();
    if (reading.problem === undefined) return this.choose(reading.value);

    // First, so that the app's listeners find the input invalid, and the null is not taken for a new value.
    this.state = 'unreadable';
    this.knownValue = null;
    this.knownText = this.input.value;
    this.message!.set(reading.problem);
    if (!this.options.commit(null)) this.knownValue = this.options.value() ?? null;
  }

  /** Commits a value in place of anything typed, as a step or a calendar does. */
  choose(value: Value | null): void {
    // First, so that the app's listeners find the new text and validity.
    this.write(value);
    this.options.commit(value);
    this.showValue();
  }

  /** Shows the value in place of anything typed, as after a reset. */
  showValue(): void {
    // The app may have removed the control on hearing of a change.
    if (this.stop) this.write(this.options.value() ?? null);
  }

  private write(value: Value | null): void {
    const { input, options } = this;
    const text = value === null ? '' : options.format(value);
    const problem = value === null ? undefined : options.check?.(value);
    this.state = 'shown';
    this.knownValue = value;
    this.knownText = text;
    // The browser puts each input back to its default just after the `reset` event.
    input.defaultValue = text;
    if (input.value !== text) input.value = text;
    this.message?.set(problem ?? '');
  }

  /** Text that another locale can read stays invalid until the user confirms it, since they meant it in the old one. */
  private reword(): void {
    const { problem } = this.peek();
    if (problem) this.message!.set(problem);
  }

  /** Autofill and form fillers set the text with no focus, so no leaving follows. */
  private onChange(): void {
    if (this.input.value !== this.knownText) this.state = 'edited';
    this.readIfLeft();
  }

  private readIfLeft(): void {
    if (activeElement() !== this.input) this.read();
  }

  /** The browser has validated the form with the text unread. */
  private onSubmit(event: SubmitEvent): void {
    const { input } = this;
    if (this.state !== 'edited') return;
    const submitter = event.submitter as HTMLButtonElement | null;
    const skipsValidation = input.form!.noValidate || submitter?.formNoValidate;
    this.read();
    if (!skipsValidation && !input.reportValidity()) refuseSubmit(event);
  }
}
