export { SplitterConfiguration } from './configuration.ts';
