import { asFlag, asText, type Parser } from '@aurelia-a11y/core';
import { resolve } from '@aurelia/kernel';
import { IAuSlotsInfo, type ICustomElementController } from '@aurelia/runtime-html';
import { asErrors } from './app-error.ts';
import { FieldState } from './field-state.ts';

/** Bad input has had its warning. It gives a blank, which earns no second one for the missing name. */
export function asName(input: unknown, name: string): string {
  return asText()(input, name) || (input == null || input === '' ? '' : ' ');
}

export const sharedParsers: Record<string, Parser<unknown>> = { hint: asText(), error: asErrors, required: asFlag() };

/** What follows the label or the legend. */
export const sharedTemplate: string =
  '<div class="a11y-field-hint" ref="hintElement" hidden.bind="!hint && !hasHintSlot"><au-slot name="hint">${hint}</au-slot></div>' +
  '<au-slot></au-slot><div class="a11y-field-error" ref="errorElement" hidden></div>';

/** What `a11y-field` and `a11y-fieldset` have in common. */
export abstract class FieldBase {
  /** Help that is shown under the label, and describes the control. */
  hint: string = '';
  /** An error from the app or its server, or a list of them. */
  error?: string | readonly string[];
  /** Demands a value. A native `required` and the plugin's `required()` rule are noticed without it. */
  required: boolean = false;

  /** @internal */
  declare readonly $controller: ICustomElementController<this>;
  /** @internal */
  caption!: HTMLElement;
  /** @internal */
  hintElement!: HTMLElement;
  /** @internal */
  errorElement!: HTMLElement;
  /** @internal The `fieldset` element, and its word for a required group. */
  group?: HTMLElement;
  /** @internal */
  requiredElement?: HTMLElement;
  /** @internal */
  readonly hasHintSlot: boolean = resolve(IAuSlotsInfo).projectedSlots.includes('hint');
  /** @internal */
  readonly state: FieldState = new FieldState(this);

  /** @internal */
  attached(): void {
    this.state.start();
  }

  /** @internal */
  unbinding(): void {
    this.state.stop();
  }

  /** @internal */
  errorChanged(): void {
    this.state.takeError();
  }

  /** @internal */
  propertyChanged(): void {
    this.state.invalidate();
  }
}
