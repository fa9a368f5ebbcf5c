import { findReorderList } from '@aurelia-a11y/testing';
import { click, drag, hover, mouseDown, mouseUp, press, settled, skipIn } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { cdp, page } from 'vitest/browser';
import { handle, list, named, numbered, row, within } from './support.ts';

test('a drag makes way as it goes, drops, and leaves nothing lifted', async () => {
  const { order, seen, said } = await list();
  await mouseDown(handle('A'));
  await hover(within('C', 0.75));
  await expect.poll(seen).toBe('BCAD');
  await mouseUp();
  await expect.poll(() => said.at(-1)).toBe('Dropped A at position 3 of 4.');
  expect(order()).toBe('BCAD');
  await expect.element(handle('A')).toHaveFocus();
  await expect.element(handle('A')).toHaveAttribute('aria-pressed', 'false');
  await drag(handle('D'), row('B'));
  expect(order()).toBe('DBCA');
});

test("a tall row that is dragged to the list's end is last", async () => {
  const items = named('ABC').map((item, index) => ({ ...item, height: index ? 30 : 200 }));
  const { order } = await list({ items });
  await drag(handle('A'), within('C', 1));
  expect(order()).toBe('BCA');
});

test('a right-to-left row of items is dragged as it is seen', async () => {
  const { order } = await list({ style: 'display:flex;direction:rtl' });
  await drag(handle('A'), row('C'));
  expect(order()).toBe('BCAD');
});

test('a drop goes by the rows as they stand after scrolling', async () => {
  const { state, around } = await list({ items: numbered(30), around: 'height:200px;overflow:auto' });
  await mouseDown(handle('1'));
  await hover(within('3', 0.25));
  around.scrollTop = 700;
  await settled();
  await Promise.all(document.getAnimations().map(animation => animation.finished));
  await mouseUp(within('20', 0.75));
  expect(state.items.slice(18, 21).map(item => item.name)).toEqual(['20', '1', '21']);
});

test("a drag that rests at a scroller's edge scrolls to the list's end, and no further", async () => {
  const { state, around } = await list({ items: numbered(12), around: 'height:200px;overflow:auto' });
  await mouseDown(handle('1'));
  await hover(within('6', 0.5));
  await expect.poll(() => around.scrollTop, { timeout: 10_000 }).toBeGreaterThanOrEqual(279);
  expect(around.scrollHeight).toBe(480);
  await mouseUp();
  expect(state.items.at(-1)!.name).toBe('1');
});

test('after Escape, the release neither drops nor lifts', async () => {
  const { state, seen } = await list();
  const start = within('A', 0.25);
  await mouseDown(start);
  await hover(within('C', 0.75));
  await press('Escape');
  await mouseUp(start);
  expect([seen(), state.moves]).toEqual(['ABCD', []]);
  await expect.element(handle('A')).toHaveAttribute('aria-pressed', 'false');
});

test('a click on the handle and one on the place move the row, and what is there is not clicked', async () => {
  const { state, order } = await list({ content: '<button click.trigger="clicks = clicks + 1">Delete</button>' });
  await click(handle('D'));
  await click(page.getByRole('button', { name: 'Delete' }).nth(1));
  expect([order(), state.clicks]).toEqual(['ADBC', 0]);
  await expect.element(handle('D')).toHaveFocus();
  await click(handle('A'));
  await click(handle('C'));
  expect(order()).toBe('DBCA');
});

test('a click outside cancels', async () => {
  const { said } = await list();
  await click(handle('B'));
  await click(page.getByRole('button', { name: 'After' }));
  await expect.poll(() => said.at(-1)).toBe('Move cancelled. B is back at position 2 of 4.');
});

test('the driver moves a row', async () => {
  await list();
  const driver = await findReorderList('Reorder A');
  await driver.move('Reorder A', 2);
  expect(driver.handles).toEqual(['Reorder B', 'Reorder C', 'Reorder A', 'Reorder D']);
});

test('a finger drags', async context => {
  skipIn(context, ['firefox', 'webkit'], "Only Chromium's driver has touch.");
  const { order } = await list();
  const frame = window.frameElement!.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const points = [within('A', 0.25), within('B', 0.5), within('C', 0.75)].map(({ x, y }) => ({
    x: frame.left + x * scale,
    y: frame.top + y * scale,
  }));
  for (const [index, point] of points.entries()) {
    await cdp().send('Input.dispatchTouchEvent', { type: index ? 'touchMove' : 'touchStart', touchPoints: [point] });
  }
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(order).toBe('BCAD');
});
