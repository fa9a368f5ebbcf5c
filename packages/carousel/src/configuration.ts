import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Carousel } from './carousel.ts';
import { Slide } from './slide.ts';

export const CarouselConfiguration: IRegistry = createRegistry(Carousel, Slide);
