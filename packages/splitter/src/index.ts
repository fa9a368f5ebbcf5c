export { SplitterConfiguration } from './configuration.ts';
export { Splitter } from './splitter.ts';
