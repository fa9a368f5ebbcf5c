export { CarouselConfiguration } from './configuration.ts';
