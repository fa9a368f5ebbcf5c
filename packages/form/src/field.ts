import { parsedBindables } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { asName, FieldBase, sharedParsers, sharedTemplate } from './field-base.ts';

/** Wires a label, a hint and errors to the control inside it. */
export class Field extends FieldBase {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-field',
    template:
      '<label class="a11y-field-label" ref="caption"><au-slot name="label">${label}</au-slot></label>' + sharedTemplate,
    bindables: parsedBindables('a11y-field', { label: asName, ...sharedParsers }),
  };

  /** Names the control. The slot `label` takes markup. */
  label: string = '';
}
