export { CheckAll } from './check-all.ts';
export { ToggleConfiguration } from './configuration.ts';
export { Switch } from './switch.ts';
export { ToggleGroup } from './toggle-group.ts';
export { Toggle } from './toggle.ts';
