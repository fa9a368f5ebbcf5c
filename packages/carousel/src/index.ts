export { Carousel } from './carousel.ts';
export { CarouselConfiguration } from './configuration.ts';
export { Slide } from './slide.ts';
