export { FileDropConfiguration } from './configuration.ts';
