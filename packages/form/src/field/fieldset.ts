import { IMessages } from '@aurelia-a11y/core';
import { parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { english } from '../messages.ts';
import { asName, FieldBase, sharedParsers } from './field-base.ts';
import template from './fieldset.html?raw';

/** Gives a group of radios, checkboxes or fields one legend, hint and error. */
export class Fieldset extends FieldBase {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-fieldset',
    template,
    bindables: parsedBindables('a11y-fieldset', { legend: asName, ...sharedParsers }),
  };

  /** Names the group. The slot `legend` takes markup. */
  legend: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
}
