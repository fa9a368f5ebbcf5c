import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Slider } from './slider.ts';

export const SliderConfiguration: IRegistry = createRegistry(Slider);
