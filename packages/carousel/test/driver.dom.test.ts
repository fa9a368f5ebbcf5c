import '@aurelia-a11y/testing/setup';
import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { findCarousel } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver turns the slides', async () => {
  await renderInTestDom(
    '<a11y-carousel label="News"><a11y-slide>A</a11y-slide><a11y-slide>B</a11y-slide></a11y-carousel>',
    [CarouselConfiguration],
  );
  const carousel = await findCarousel('News');
  await carousel.next();
  expect([carousel.index, carousel.count, carousel.slide!.textContent]).toEqual([1, 2, 'B']);
  await carousel.previous();
  expect(carousel.index).toBe(0);
});
