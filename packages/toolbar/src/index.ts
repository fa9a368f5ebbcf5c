export { ToolbarConfiguration } from './configuration.ts';
