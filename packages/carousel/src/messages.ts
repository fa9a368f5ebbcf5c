/** A slide's place, from 1 to `count`. */
export interface Place {
  position: number;
  count: number;
}

export const english = {
  carouselRole: 'carousel' as string,
  carouselSlideRole: 'slide' as string,
  carouselSlides: 'Slides' as string,
  carouselPrevious: 'Previous slide' as string,
  carouselNext: 'Next slide' as string,
  carouselPause: 'Pause rotation' as string,
  carouselPlay: 'Start rotation' as string,
  carouselPosition: ({ position, count }: Place): string => `${position} of ${count}`,
};
