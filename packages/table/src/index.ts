export { TableConfiguration } from './configuration.ts';
