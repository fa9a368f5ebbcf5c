export { DateConfiguration } from './configuration.ts';
