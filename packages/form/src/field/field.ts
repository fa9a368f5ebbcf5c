import { parsedBindables } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { asName, FieldBase, sharedParsers } from './field-base.ts';
import template from './field.html?raw';

/** Wires a label, a hint and errors to the control inside it. */
export class Field extends FieldBase {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-field',
    template,
    bindables: parsedBindables('a11y-field', { label: asName, ...sharedParsers }),
  };

  /** Names the control. The slot `label` takes markup. */
  label: string = '';
}
