export { ReorderConfiguration } from './configuration.ts';
