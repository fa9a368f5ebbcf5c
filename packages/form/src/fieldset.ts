import { parsedBindables } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { asName, FieldBase, sharedParsers, sharedTemplate } from './field-base.ts';

/** Gives a group of radios, checkboxes or fields one legend, hint and error. */
export class Fieldset extends FieldBase {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-fieldset',
    template:
      '<fieldset class="a11y-fieldset" ref="group"><legend class="a11y-field-label" ref="caption"><au-slot name="legend">${legend}</au-slot></legend>' +
      sharedTemplate +
      '<span ref="requiredElement" hidden>${state.updates.text.groupRequired}</span></fieldset>',
    bindables: parsedBindables('a11y-fieldset', { legend: asName, ...sharedParsers }),
  };

  /** Names the group. The slot `legend` takes markup. */
  legend: string = '';
}
