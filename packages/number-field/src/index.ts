export { NumberFieldConfiguration } from './configuration.ts';
export { NumberField } from './number-field.ts';
