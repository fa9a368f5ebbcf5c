export { ToolbarConfiguration } from './configuration.ts';
export { Toolbar } from './toolbar.ts';
