export { NumberFieldConfiguration } from './configuration.ts';
