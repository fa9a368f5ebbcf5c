export { SliderConfiguration } from './configuration.ts';
export type { SliderFormat } from './format.ts';
export { Slider } from './slider.ts';
