import { recordAnnouncements } from '@aurelia-a11y/testing';
import { click, drag, hover, mouseDown, mouseUp, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectShown, start, swipeTo, viewport } from './support.ts';

test('the buttons turn the slides, speak them, and keep focus at the end', async () => {
  const { state, container } = await start();
  const announced = recordAnnouncements(container);
  await expect.element(button('Previous slide')).toHaveAttribute('aria-disabled', 'true');
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expect.poll(() => announced).toEqual(['2 of 3: B']);
  await press('Enter', 'Enter');
  await expectShown('C');
  await expect.element(button('Next slide')).toHaveAttribute('aria-disabled', 'true');
  await expect.element(button('Next slide')).toHaveFocus();
  expect(state.index).toBe(2);
});

test('with loop the ends meet, and arrows, Home and End work on the slides', async () => {
  await start('loop');
  await click(button('Previous slide'));
  await expectShown('C');
  viewport.element().focus();
  for (const [key, name] of Object.entries({ ArrowRight: 'A', End: 'C', ArrowLeft: 'B', Home: 'A' })) {
    await press(key);
    await expectShown(name);
  }
});

test('Tab reaches only the links of the slide in view', async () => {
  await start('', { index: 1 });
  await expectShown('B');
  viewport.element().focus();
  await press('Tab');
  await expect.element(page.getByRole('link', { name: 'B' })).toHaveFocus();
  await press('Tab');
  await expect.element(button('After')).toHaveFocus();
  await expectShown('B');
});

test('a text field in a slide keeps its keys', async () => {
  await start(
    '',
    {},
    '<a11y-slide data-name="A" style="height: 80px"><input aria-label="Code"></a11y-slide><a11y-slide></a11y-slide>',
  );
  await click(page.getByRole('textbox'));
  await press('b', 'Home', 'a', 'End', 'ArrowRight', 'c');
  await expect.element(page.getByRole('textbox')).toHaveValue('abc');
  await expectShown('A');
});

test('scrolling sets the index, unless a11y-change vetoes it', async () => {
  const heard: unknown[] = [];
  const judge = (event: CustomEvent<{ value: number }>): void => {
    heard.push(event.detail);
    if (event.detail.value === 2) event.preventDefault();
  };
  const { state } = await start('a11y-change.trigger="judge($event)"', { judge });
  swipeTo(1);
  await expect.poll(() => state.index).toBe(1);
  swipeTo(2);
  await expect.poll(() => heard).toHaveLength(2);
  await expectShown('B');
  state.index = 0;
  await expectShown('A');
  expect(heard).toEqual([
    { value: 1, previous: 0 },
    { value: 2, previous: 1 },
  ]);
});

test.each([
  ['ltr', -100],
  ['rtl', 100],
])('a mouse drags to the next slide, from a link too, which it does not follow (%s)', async (direction, distance) => {
  const { state } = await start(`dir="${direction}" click.trigger="clicks = clicks + 1"`, { clicks: 0 });
  const link = page.getByRole('link', { name: 'A' }).element();
  link.style.cssText = 'display: block; height: 60px';
  const { x, y } = link.getBoundingClientRect();
  await drag({ x: x + 150, y: y + 30 }, { x: x + 150 + distance, y: y + 30 });
  await expectShown('B');
  expect(state).toMatchObject({ index: 1, clicks: 0 });
});

test('Escape takes a drag back', async () => {
  await start();
  const { x, y } = viewport.element().getBoundingClientRect();
  await mouseDown({ x: x + 250, y: y + 50 });
  await hover({ x: x + 50, y: y + 50 });
  await expect.poll(() => viewport.element().scrollLeft).toBeGreaterThan(150);
  await press('Escape');
  await mouseUp();
  await expectShown('A');
});
