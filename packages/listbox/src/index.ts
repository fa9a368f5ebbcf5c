export { ListboxConfiguration } from './configuration.ts';
