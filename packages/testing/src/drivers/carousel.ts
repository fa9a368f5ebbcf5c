import { findByRole, hasState, type Name } from '../find.ts';
import { click } from '../input.ts';

export interface CarouselDriver {
  readonly element: HTMLElement;
  /** That of the slide in view, from 0. */
  readonly index: number;
  readonly count: number;
  /** The slide in view. */
  readonly slide: HTMLElement | undefined;
  next(): Promise<void>;
  previous(): Promise<void>;
}

/** Finds a carousel by its label. */
export async function findCarousel(name?: Name, root?: ParentNode): Promise<CarouselDriver> {
  const element = await findByRole(['region', 'group'], name, root);
  const isCounted = (slide: HTMLElement): boolean =>
    slide.closest('a11y-carousel') === element && !slide.hidden && slide.style.display !== 'none';
  const slides = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>('a11y-slide')].filter(isCounted);
  const isCurrent = (slide: HTMLElement): boolean => hasState(slide, 'current');
  return {
    element,
    get index() {
      return slides().findIndex(isCurrent);
    },
    get count() {
      return slides().length;
    },
    get slide() {
      return slides().find(isCurrent);
    },
    // By class, since the names follow the language.
    next: () => click(element.querySelector('.a11y-carousel-next')!),
    previous: () => click(element.querySelector('.a11y-carousel-previous')!),
  };
}
