export { SliderConfiguration } from './configuration.ts';
