import { click, drag, hover, mouseDown, mouseUp, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { beside, button, divider, expectSize, expectSizes, start } from './support.ts';

test('the divider follows a drag, stops at the limit, and takes focus', async () => {
  await start('max="60"');
  await drag(beside(5), beside(35));
  await expectSize(45);
  await drag(beside(0), beside(120));
  await expectSize(60);
  await expect.element(divider).toHaveFocus();
  expect(button('Larger').query()).toBeNull();
  expect(String(getSelection())).toBe('');
});

test.each([
  ['dir="rtl"', -30, 0],
  ['orientation="vertical"', 0, 30],
])('a drag away from the first pane grows it, with %s', async (attributes, x, y) => {
  await start(attributes);
  await drag(beside(0), beside(x, y));
  await expectSize(45);
});

test('Escape takes a drag back', async () => {
  await start('');
  await mouseDown(beside(0));
  await hover(beside(60));
  await expectSize(55);
  await press('Escape');
  await mouseUp();
  await settled();
  await expectSize(35);
});

test('a drag to under half the minimum collapses, and Enter restores the size from before it', async () => {
  await start('min="20" collapsible');
  const [atMinimum, beyond] = [beside(-60), beside(-90)];
  await mouseDown(beside(0));
  await hover(atMinimum);
  await expectSize(20);
  await mouseUp(beyond);
  await expectSize(0);
  await expectSizes('Enter', 35);
});

test('a click shows buttons that resize with no drag, and that stay under the pointer', async () => {
  await start('collapsible');
  await click(divider);
  await click(button('Larger'));
  const place = button('Larger').element().getBoundingClientRect().x;
  await click(button('Larger'));
  await expectSize(45);
  expect(button('Larger').element().getBoundingClientRect().x).toBe(place);
  await click(button('Smaller'));
  await click(button('Collapse'));
  await expectSize(0);
  await click(button('Expand'));
  await expectSize(40);
  await expect.element(divider).toHaveFocus();
  await press('Escape');
  await expect.element(button('Larger')).not.toBeInTheDocument();
});

test('the buttons fit the splitter at its edge, and go with focus', async () => {
  await start('', { size: 100 });
  await click(divider);
  await expect.element(button('Larger')).toBeVisible();
  expect(button('Larger').element().getBoundingClientRect().right).toBeLessThanOrEqual(beside(12).x);
  await press('Shift+Tab');
  await expect.element(button('Larger')).not.toBeInTheDocument();
});
