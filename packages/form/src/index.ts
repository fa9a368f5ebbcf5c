export { FormConfiguration } from './configuration.ts';
export { ErrorSummary } from './error-summary.ts';
export { Field } from './field.ts';
export { Fieldset } from './fieldset.ts';
export { Form } from './form.ts';
