import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { render, type Rendered } from '@tools/test-kit';
import { expect } from 'vitest';
import { type Locator, page } from 'vitest/browser';

interface App {
  index: number;
  names: string[];
}

const slides = `
  <a11y-slide repeat.for="name of names" data-name.bind="name" style="height: 80px">
    <a href="#\${name}">\${name}</a>
  </a11y-slide>`;

export function start<State extends object>(
  attributes = '',
  state?: State,
  content = slides,
): Promise<Rendered<State & App>> {
  return render(
    `<button>Before</button>
    <a11y-carousel label="News" index.bind="index" style="width: 300px" ${attributes}>${content}</a11y-carousel>
    <button>After</button>`,
    { index: 0, names: ['A', 'B', 'C'], ...state } as State & App,
    { register: [CarouselConfiguration] },
  );
}

export const viewport: Locator = page.getByRole('group', { name: 'Slides' });

export function button(name: string): Locator {
  return page.getByRole('button', { name });
}

export function currentSlide(): HTMLElement {
  return document.querySelector<HTMLElement>('a11y-slide[aria-current=true]')!;
}

/** The slide is the current one, and lies within a pixel of the viewport. */
export async function expectShown(name: string): Promise<void> {
  const offset = (): number => currentSlide().getBoundingClientRect().x - viewport.element().getBoundingClientRect().x;
  await expect.poll(() => [currentSlide().dataset.name, Math.abs(offset()) <= 1]).toEqual([name, true]);
}

/** Scrolls as a finger or a wheel does, which no driver can. */
export function swipeTo(index: number): void {
  viewport.element().scrollTo({ left: index * viewport.element().clientWidth, behavior: 'instant' });
}
