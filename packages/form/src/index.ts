export { FormConfiguration } from './configuration.ts';
export { ErrorSummary } from './form/error-summary.ts';
export { Field } from './field/field.ts';
export { Fieldset } from './field/fieldset.ts';
export { Form } from './form/form.ts';
