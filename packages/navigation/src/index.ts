export { NavigationConfiguration } from './configuration.ts';
