import { eventually, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { activeOption, expectActive, listbox, optionElements, start } from './support.ts';

const options = Array.from({ length: 10_000 }, (_, index) => `Item ${index + 1}`);

const startLong = (slot = '', value?: string) =>
  start(`<a11y-combobox label="Item" options.bind="options" value.bind="value">${slot}</a11y-combobox>`, {
    options,
    value,
  });

function view() {
  const list = listbox.element();
  const top = list.getBoundingClientRect().top + list.clientTop;
  return { top, bottom: top + list.clientHeight };
}

/** Few options are rendered, and those in view fill it, in order and with no gap. Gives their positions. */
function expectFilledView(): Promise<number[]> {
  return eventually(() => {
    const { top, bottom } = view();
    const rows = optionElements().map(row => ({
      position: Number(row.ariaPosInSet),
      box: row.getBoundingClientRect(),
    }));
    const shown = rows.filter(({ box }) => box.bottom > top && box.top < bottom);
    expect(rows.length).toBeLessThan(60);
    expect(shown[0].box.top).toBeLessThanOrEqual(top + 1);
    expect(shown.at(-1)!.box.bottom).toBeGreaterThanOrEqual(bottom - 1);
    expect(shown.map(({ position }) => position)).toEqual(shown.map((_, index) => shown[0].position + index));
    return shown.map(({ position }) => position);
  });
}

async function expectActiveInView(text: string) {
  await expectActive(text);
  await eventually(() => {
    const { top, bottom } = activeOption()!.getBoundingClientRect();
    expect([top >= view().top - 1, bottom <= view().bottom + 1], `${text} is in view`).toEqual([true, true]);
  });
  await expectFilledView();
}

test('10,000 options render as a window, with true sizes and positions', async () => {
  const { state } = await startLong();
  await press('Tab', 'ArrowUp');
  await expectActiveInView('Item 10000');
  expect(activeOption()).toMatchObject({ ariaPosInSet: '10000', ariaSetSize: '10000' });
  await press('ArrowDown', 'PageDown', 'PageDown', 'PageDown');
  await expectActiveInView('Item 31');

  await userEvent.keyboard('m 99{ArrowUp}');
  await expectActiveInView('Item 9999');
  expect(activeOption()).toMatchObject({ ariaPosInSet: '111', ariaSetSize: '111' });
  await press('Enter');
  expect(state.value).toBe('Item 9999');
});

test('it opens on the value, and scrolling moves the window but keeps the active option', async () => {
  await startLong('', 'Item 7000');
  await press('Tab', 'ArrowDown');
  await expectActiveInView('Item 7000');
  const list = listbox.element();
  list.scrollTop = list.scrollHeight / 4;
  await expect.poll(async () => Math.abs((await expectFilledView())[0] - 2501)).toBeLessThanOrEqual(1);
  await expectActive('Item 7000');
  await press('ArrowDown');
  await expectActiveInView('Item 7001');
});

test('rows of uneven height, and text that doubles while the list is open', async () => {
  const { host } = await startLong(
    `<div au-slot="option" css="padding-block: \${$host.text.endsWith('3') ? 31.3 : 2.2}px">\${$host.text}</div>`,
    'Item 5003',
  );
  await press('Tab', 'ArrowDown');
  await expectActiveInView('Item 5003');
  await press('PageUp', 'PageUp');
  await expectActiveInView('Item 4983');
  host.style.fontSize = '200%';
  await expectActiveInView('Item 4983');

  const list = listbox.element();
  list.scrollTop = 20_000;
  const [first] = await expectFilledView();
  const topOf = () =>
    optionElements()
      .find(row => row.ariaPosInSet === `${first}`)!
      .getBoundingClientRect().top - view().top;
  const before = topOf();
  list.scrollTop -= 150;
  await expect.poll(() => optionElements().length && Number(optionElements()[0].ariaPosInSet)).toBeLessThan(first - 4);
  await expectFilledView();
  expect(Math.abs(topOf() - before - 150), 'how far the rows jumped').toBeLessThan(2);

  list.scrollTop = list.scrollHeight;
  await expect.poll(async () => (await expectFilledView()).at(-1)).toBeGreaterThan(9995);
});
