import { findSlider } from '@aurelia-a11y/testing';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { renderSlider } from './support.ts';

test.each([
  ['ltr', 'horizontal', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'horizontal', 'ArrowLeft', 'ArrowRight'],
  ['ltr', 'vertical', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'vertical', 'ArrowRight', 'ArrowLeft'],
])('%s and %s: Up and %s raise, Down and %s lower', async (dir, orientation, raise, lower) => {
  const { changes } = await renderSlider({ dir, orientation });
  await press('Tab', 'ArrowUp', raise, 'ArrowDown', lower);
  expect(changes).toEqual([51, 52, 51, 50]);
});

test('steps count from min, and a key at an end reports nothing', async () => {
  const { changes } = await renderSlider({ min: 1.5 });
  await press('Tab', 'Home', 'ArrowDown', 'PageUp', 'End', 'ArrowUp', 'PageDown');
  expect(changes).toEqual([1.5, 11.5, 99.5, 89.5]);
});

test('steps are exact in decimal', async () => {
  const { state } = await renderSlider({ value: 0, max: 1, step: 0.1 });
  await press('Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp');
  const thumb = await findSlider('Price');
  expect([state.value, thumb.value, thumb.text]).toEqual([0.3, 0.3, '0.3']);
});

test('each thumb of a range is a Tab stop, and stops at the other', async () => {
  const { changes } = await renderSlider({ value: [20, 80] });
  await press('Tab', 'End', 'ArrowUp', 'Tab', 'ArrowDown', 'End');
  expect(changes).toEqual([
    [80, 80],
    [80, 100],
  ]);
});
