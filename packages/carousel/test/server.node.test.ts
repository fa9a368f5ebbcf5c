import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, roles and the current slide', async () => {
  const { host } = await renderOnServer(
    `<a11y-carousel label="News" index="1" autoplay="5000">
      <a11y-slide>A</a11y-slide><a11y-slide>B</a11y-slide>
    </a11y-carousel>`,
    [CarouselConfiguration],
  );
  expect(host.querySelector('[role=region][aria-roledescription=carousel]')!.getAttribute('aria-label')).toBe('News');
  expect(host.querySelector('[role=group][aria-current=true]')!.getAttribute('aria-label')).toBe('2 of 2');
  expect(host.querySelector('[inert]')!.textContent).toBe('A');
});
