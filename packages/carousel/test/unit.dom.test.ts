import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, a button turns the slides', async () => {
  const { host, state } = await renderInTestDom(
    `<a11y-carousel label="News" index.bind="index" autoplay>
      <a11y-slide>A</a11y-slide><a11y-slide>B</a11y-slide>
    </a11y-carousel>`,
    [CarouselConfiguration],
    { index: 0 },
  );
  host.querySelector<HTMLElement>('[aria-label="Next slide"]')!.click();
  expect(state.index).toBe(1);
  expect(host.querySelector('[aria-current=true]')!.textContent).toBe('B');
});
