export { TreeConfiguration } from './configuration.ts';
