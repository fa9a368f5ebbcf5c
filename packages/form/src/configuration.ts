import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { ErrorSummary } from './form/error-summary.ts';
import { Field } from './field/field.ts';
import { Fieldset } from './field/fieldset.ts';
import { Form } from './form/form.ts';

export const FormConfiguration: IRegistry = createRegistry(ErrorSummary, Field, Fieldset, Form);
