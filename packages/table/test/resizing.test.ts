import { click, eventually, mouseDown, mouseUp, hover, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, start } from './support.ts';

async function startResizable(attributes = '', dir = 'ltr') {
  const app = await start(
    `${attributes} sort.bind="sort" style="width: 400px"`,
    `<a11y-column field="name" header="Name" row-header sortable resizable width.bind="width"></a11y-column>
    <a11y-column field="city" header="City" width="100"></a11y-column>`,
    { width: 150 },
    { around: `dir="${dir}"` },
  );
  const header = page.getByRole('columnheader', { name: 'Name', exact: true }).element();
  const handle = page.getByRole('separator', { name: 'Resize Name' }).element();
  const expectWidth = (width: number) =>
    eventually(() => {
      const shown = [app.state.width, Math.round(box(header).width), Number(handle.getAttribute('aria-valuenow'))];
      expect(shown).toEqual([width, width, width]);
    });
  const middle = { x: Math.round(box(handle).x + 12), y: Math.round(box(handle).y + 10) };
  return { ...app, header, handle, expectWidth, middle };
}

test.each([
  ['ltr', 'right', 50],
  ['rtl', 'left', -50],
] as const)('dragging widens, and does not sort (%s)', async (dir, edge, distance) => {
  const { header, handle, middle, expectWidth, state } = await startResizable('', dir);
  expect(box(handle)[edge]).toBeCloseTo(box(header)[edge], 0);
  await mouseDown(middle);
  await mouseUp({ ...middle, x: middle.x + distance });
  await expectWidth(200);
  expect(state.sort).toBeNull();
  expect(page.getByRole('button', { name: 'Wider' }).query()).toBeNull();
});

test('Escape cancels a drag', async () => {
  const { middle, expectWidth } = await startResizable();
  await mouseDown(middle);
  await hover({ ...middle, x: middle.x + 30 });
  await expectWidth(180);
  await press('Escape');
  await expectWidth(150);
});

test('the handle takes arrows, and stops at the narrowest', async () => {
  const { expectWidth } = await startResizable();
  await press('Tab', 'Tab', 'ArrowRight', 'Shift+ArrowRight');
  await expectWidth(210);
  await press('Home', 'ArrowLeft');
  await expectWidth(48);
});

test('in a grid, Shift with arrows resizes from the header, and F2 reaches the handle', async () => {
  const { expectWidth, hears, handle } = await startResizable('grid');
  await press('Tab', 'ArrowUp', 'Shift+ArrowRight');
  await hears('160 pixels wide');
  await press('F2', 'ArrowRight');
  expect(handle).toHaveFocus();
  await expectWidth(170);
  await press('Escape');
  await expect.element(page.getByRole('button', { name: 'Name' })).toHaveFocus();
});

test('plain clicks resize too', async () => {
  const { handle, expectWidth, state } = await startResizable();
  await click(handle);
  for (const name of ['Wider', 'Wider', 'Narrower']) await click(page.getByRole('button', { name }));
  await expectWidth(175);
  await press('Tab');
  expect(page.getByRole('button', { name: 'Wider' }).query()).toBeNull();
  expect(state.sort).toBeNull();
});
