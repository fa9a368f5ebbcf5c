import { addIdReference, type Dispose, ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import { isInField } from './control.ts';

/** An input's custom validity. A field around it shows the message, and otherwise the control does. */
export class ValidityMessage {
  private readonly input: HTMLInputElement;
  private readonly display: HTMLElement;
  private text = '';
  private undescribe?: Dispose;

  /** The display is an empty `<div class="a11y-control-message" aria-live="polite">`, one for each input. */
  constructor(input: HTMLInputElement, display: HTMLElement) {
    this.input = input;
    this.display = display;
  }

  /** An empty text makes the input valid. */
  set(text: string): void {
    const { input, display } = this;
    if (text === this.text) return;
    this.text = text;
    input.setCustomValidity(text);
    // No event tells of custom validity, so a field watches this attribute.
    setAttribute(input, 'data-a11y-message', text || null);
    if (isInField(input)) return;

    display.textContent = text;
    setAttribute(input, 'aria-invalid', text ? true : null);
    this.undescribe?.();
    this.undescribe = text ? addIdReference(input, 'aria-describedby', ensureId(display)) : undefined;
  }
}
