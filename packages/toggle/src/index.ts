export { ToggleConfiguration } from './configuration.ts';
