import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectOpen, header, items, list, renderAccordion } from './support.ts';

test('arrow keys are off by default; on, they wrap, pass over disabled items, and leave fields alone', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b', 'c', 'd'), arrowKeys: false });
  state.items[1].disabled = true;
  await press('Tab', 'ArrowDown');
  expect(header('a').element()).toHaveFocus();
  state.arrowKeys = true;
  for (const [key, name] of [
    ['ArrowDown', 'c'],
    ['End', 'd'],
    ['ArrowDown', 'a'],
    ['ArrowUp', 'd'],
    ['Home', 'a'],
  ]) {
    await press(key);
    expect(header(name).element()).toHaveFocus();
  }
  await expectOpen();
  await press('Enter', 'Tab', 'End');
  expect(page.getByRole('textbox').element()).toHaveFocus();
});

test("arrows stay among a group's own headers", async () => {
  await renderAccordion(`
    <a11y-accordion arrow-keys>
      <a11y-accordion-item title="a" expanded><a11y-accordion><a11y-accordion-item title="inner"></a11y-accordion-item></a11y-accordion></a11y-accordion-item>
      <a11y-accordion-item title="b"></a11y-accordion-item>
    </a11y-accordion>`);
  await press('Tab', 'ArrowDown');
  expect(header('b').element()).toHaveFocus();
  await press('Shift+Tab', 'ArrowDown');
  expect(header('inner').element()).toHaveFocus();
});

test('focus goes to the header when the app closes the panel that holds it, or removes its only control', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b', 'c') });
  await press('Tab', 'Enter', 'Tab');
  state.items[1].open = true;
  await expect.element(header('a')).toHaveFocus();
  await press('Tab', 'Tab');
  state.items[1].empty = true;
  await expect.element(header('b')).toHaveFocus();
});

test('a header keeps focus when it is moved or disabled, and hands it to a neighbour when it is removed', async () => {
  const { state } = await renderAccordion(`<button>Before</button>${list}`, { items: items('a', 'b', 'c', 'd') });
  await click(header('b'));
  state.items[1].disabled = true;
  state.items.reverse();
  await settled();
  await expect.element(header('b')).toHaveFocus();
  await press('Tab');
  state.items.splice(2, 1);
  await expect.element(header('a')).toHaveFocus();
  state.items.pop();
  await expect.element(header('c')).toHaveFocus();
  state.items = [];
  await expect.element(header('Before')).toHaveFocus();
});

test('focus stays at the same place in the list when every item is replaced', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b', 'c') });
  await press('Tab', 'Tab');
  state.items = items('a', 'b', 'c');
  await settled();
  await expect.element(header('b')).toHaveFocus();
});
