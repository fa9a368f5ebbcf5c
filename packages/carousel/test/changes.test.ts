import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { IMessages } from '@aurelia-a11y/core';
import { de } from '@aurelia-a11y/locales';
import { recordAnnouncements } from '@aurelia-a11y/testing';
import { render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { currentSlide, expectShown, start, viewport } from './support.ts';

test('the slide in view stays as others come and move, and gives way to a neighbour when it goes', async () => {
  const { state } = await start('', { index: 1 });
  state.names.unshift('Z');
  await expect.poll(() => currentSlide().ariaLabel).toBe('3 of 4');
  await expectShown('B');
  state.names.sort((a, b) => 'ACZB'.indexOf(a) - 'ACZB'.indexOf(b));
  await expect.poll(() => state.index).toBe(3);
  await expectShown('B');
  page.getByRole('link', { name: 'B' }).element().focus();
  state.names.pop();
  await expectShown('Z');
  await expect.element(viewport).toHaveFocus();
  expect(state.index).toBe(2);
});

test('an index waits for slides that come later', async () => {
  const { state } = await start('', { index: 2, names: [] as string[] });
  state.names.push('A');
  await settled();
  state.names.push('B', 'C', 'D');
  await expectShown('C');
});

test('when the app turns away from the focused slide, focus stays and the new slide is spoken', async () => {
  const { state, container } = await start();
  const announced = recordAnnouncements(container);
  page.getByRole('link', { name: 'A' }).element().focus();
  state.index = 2;
  await expectShown('C');
  await expect.element(viewport).toHaveFocus();
  await expect.poll(() => announced).toEqual(['3 of 3: C']);
});

test('the slide stays in place when the carousel is resized, or hidden and shown', async () => {
  const { state } = await start('show.bind="isShown"', { index: 2, isShown: false });
  state.isShown = true;
  await settled();
  await expectShown('C');
  document.querySelector<HTMLElement>('a11y-carousel')!.style.width = '200px';
  await expectShown('C');
});

test('slides keep their own names, hidden ones do not count, and the language is followed', async () => {
  const { state, container, host } = await start(
    '',
    { isShown: true },
    `<a11y-slide label="Spring"></a11y-slide><a11y-slide aria-label="Own"></a11y-slide>
    <a11y-slide show.bind="isShown" label="Gone"></a11y-slide><a11y-slide></a11y-slide>`,
  );
  const names = (): unknown[] => [...host.querySelectorAll('a11y-slide')].map(slide => slide.ariaLabel);
  state.isShown = false;
  await expect.poll(names).toEqual(['Spring', 'Own', 'Gone', '3 of 3']);
  container.get(IMessages).use(de);
  await expect.poll(names).toContain('3 von 3');
  await expect.element(page.getByRole('region', { name: 'News' })).toHaveAttribute('aria-roledescription', 'Karussell');
});

test('mistakes are reported', async () => {
  await render('<a11y-slide></a11y-slide><a11y-carousel></a11y-carousel>', {}, { register: [CarouselConfiguration] });
  expect(takeWarnings()).toEqual([expect.stringContaining('no carousel'), expect.stringContaining('no name')]);
});
