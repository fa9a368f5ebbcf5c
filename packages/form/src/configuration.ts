import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { ErrorSummary } from './error-summary.ts';
import { Field } from './field.ts';
import { Fieldset } from './fieldset.ts';
import { Form } from './form.ts';

export const FormConfiguration: IRegistry = createRegistry(ErrorSummary, Field, Fieldset, Form);
