import { asFlag, asText, type Parser } from '@aurelia-a11y/core';
import { resolve } from '@aurelia/kernel';
import { IAuSlotsInfo } from '@aurelia/runtime-html';
import { asErrors } from '../app-error.ts';
import { FieldState } from './field-state.ts';
import type { FieldElements } from './field-view.ts';

/** Bad input has had its warning. It gives a blank, which earns no second one for the missing name. */
export function asName(input: unknown, name: string): string {
  const isGiven = input != null && input !== '';
  return asText()(input, name) || (isGiven ? ' ' : '');
}

export const sharedParsers: Record<string, Parser<unknown>> = { hint: asText(), error: asErrors, required: asFlag() };

/** What `a11y-field` and `a11y-fieldset` have in common. */
export abstract class FieldBase {
  /** Help that is shown under the label, and describes the control. */
  hint: string = '';
  /** An error from the app or its server, or a list of them. */
  error?: string | readonly string[];
  /** Demands a value. A native `required` and the plugin's `required()` rule are noticed without it. */
  required: boolean = false;

  /** @internal The template's refs fill it. */
  readonly elements = {} as FieldElements;
  /** @internal */
  readonly hasHintSlot: boolean = resolve(IAuSlotsInfo).projectedSlots.includes('hint');

  private readonly state = new FieldState(this, this.elements);

  attached(): void {
    this.state.start();
  }

  unbinding(): void {
    this.state.stop();
  }

  errorChanged(): void {
    this.state.takeError();
  }

  propertyChanged(): void {
    this.state.invalidate();
  }
}
