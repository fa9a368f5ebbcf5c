import { click, drag, hover, mouseDown, mouseUp } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderSlider } from './support.ts';

test.each([
  ['ltr', 'horizontal', true],
  ['rtl', 'horizontal', true],
  ['ltr', 'vertical', true],
  ['rtl', 'vertical', true],
  ['ltr', 'horizontal', false],
  ['rtl', 'vertical', false],
])('a press on the track moves the thumb there, once: %s, %s, styled %s', async (dir, orientation, isStyled) => {
  const { at, inputs, changes } = await renderSlider({ value: 0, step: 10, dir, orientation }, isStyled);
  await click(at(0.7));
  expect([inputs, changes]).toEqual([[70], [70]]);
  await expect.element(page.getByRole('slider')).toHaveFocus();
  await expect.element(page.getByRole('slider')).toHaveValue('70');
});

test.each(['horizontal', 'vertical'])('%s: the browser puts its thumb where a press is read', async orientation => {
  const { at, host } = await renderSlider({ value: 0, step: 10, dir: 'rtl', orientation });
  // A copy has no listeners, so the browser's own reading of the press shows.
  const track = host.querySelector('.a11y-slider-track')!;
  track.replaceWith(track.cloneNode(true));
  expect(host.querySelector('input')!.getBoundingClientRect().toJSON()).toEqual(
    host.querySelector('.a11y-slider-track')!.getBoundingClientRect().toJSON(),
  );
  await click(at(0.7));
  await expect.element(page.getByRole('slider')).toHaveValue('70');
});

test('a drag yields only whole steps, and one change, also when it ends off the slider', async () => {
  const { at, inputs, changes } = await renderSlider({ value: 1, min: 1, max: 10, step: 2 });
  await mouseDown(at(0));
  for (const fraction of [0.2, 0.25, 0.45, 0.65, 1]) await hover(at(fraction));
  expect(changes).toEqual([]);
  await mouseUp({ x: at(1).x + 25, y: at(1).y + 60 });
  await hover(at(0.5));
  expect([inputs, changes]).toEqual([[3, 5, 7, 9], [9]]);
});

test('a thumb that is held off its centre stays, and a drag back to the start is no change', async () => {
  const { at, inputs, changes } = await renderSlider();
  await mouseDown(at(0.53));
  expect(inputs).toEqual([]);
  await hover(at(0.9));
  await mouseUp(at(0.53));
  expect([inputs.at(-1), changes]).toEqual([50, []]);
});

test('a veto in mid-drag holds the thumb, and the drag goes on', async () => {
  const { at, slider, changes } = await renderSlider({ step: 10 });
  slider.addEventListener('a11y-change', event => {
    if ((event as CustomEvent).detail.value > 70) event.preventDefault();
  });
  await mouseDown(at(0.5));
  await hover(at(0.7));
  await hover(at(0.9));
  await expect.element(page.getByRole('slider')).toHaveValue('70');
  await hover(at(0.6));
  await mouseUp(at(1));
  expect(changes).toEqual([60]);
});

test('a press moves the nearest thumb, which stops at the other', async () => {
  const { at, changes } = await renderSlider({ value: [20, 80], step: 10 });
  await click(at(0.6));
  await drag(at(0.3), at(0.9));
  expect(changes).toEqual([
    [20, 60],
    [60, 60],
  ]);
  await expect.element(page.getByRole('slider', { name: 'Price Minimum' })).toHaveFocus();
});

test.each([
  [50, 20, [20, 50], 'Minimum'],
  [50, 80, [50, 80], 'Maximum'],
  [0, 30, [0, 30], 'Maximum'],
  [100, 30, [30, 100], 'Minimum'],
])('two thumbs at %i part when dragged to %i', async (from, to, value, name) => {
  const { at, changes } = await renderSlider({ value: [from, from], step: 10 });
  await drag(at(from / 100), at(to / 100));
  expect(changes).toEqual([value]);
  await expect.element(page.getByRole('slider', { name: `Price ${name}` })).toHaveFocus();
});

test('with no stylesheet, a press is for the input that it is on', async () => {
  const { at, changes } = await renderSlider({ value: [20, 80], step: 10 }, false);
  await click(at(0.3, 1));
  expect(changes).toEqual([[20, 30]]);
});

test.each(['readonly', 'disabled'])('%s: a drag moves nothing', async flag => {
  const { at, inputs, changes } = await renderSlider({ [flag]: true });
  await drag(at(0.2), at(0.9));
  expect([inputs, changes]).toEqual([[], []]);
  await expect.element(page.getByRole('slider')).toHaveValue('50');
});

test('a drag that the browser cancels ends where it is', async () => {
  const { at, slider, changes } = await renderSlider({ step: 10 });
  let pointerId;
  slider.addEventListener('pointerdown', event => ({ pointerId } = event as PointerEvent));
  await mouseDown(at(0.2));
  slider.dispatchEvent(new PointerEvent('pointercancel', { pointerId }));
  await mouseUp(at(0.9));
  expect(changes).toEqual([20]);
});
