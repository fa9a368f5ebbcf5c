import { ancestry, asFlag, asText, type Parser } from '@aurelia-a11y/core';

/** The bindables that tie a control to its form. */
export interface Control<Value> {
  value?: Value;
  readonly name: string;
  readonly required: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
}

/** For `parsedBindables`: what every control has, apart from its value. */
export function controlParsers(): Record<string, Parser<unknown>> {
  return {
    label: asText(),
    name: asText(),
    inputId: asText(),
    required: asFlag(),
    disabled: asFlag(),
    readonly: asFlag(),
  };
}

/** A field names the control inside it, and shows its message. */
export function isInField(element: Element): boolean {
  return ancestry(element).some(node => node.localName === 'a11y-field');
}
