import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { boxOf, button, divider, expectSize, expectSizes, start } from './support.ts';

test('the divider stands between the panes, and keys move it within the limits', async () => {
  const { state } = await start('min="20" max="60"');
  await press('Tab', 'Tab');
  await expect.element(divider).toHaveFocus();
  await expect.element(divider).toHaveAttribute('aria-orientation', 'vertical');
  await expect.element(divider).toHaveAttribute('aria-controls', 'first');
  await expectSizes('ArrowRight', 36);
  await expectSizes('ArrowDown', 36);
  await expectSizes('Enter', 36);
  await expectSizes('Shift+ArrowLeft', 26, 20);
  await expectSizes('End', 60);
  await expectSizes('Home', 20);
  expect([state.size, boxOf('first').width, boxOf('second').width]).toEqual([20, 60, 240]);
  await press('Tab');
  await expect.element(button('Reply')).toHaveFocus();
});

test('a vertical splitter takes Up and Down, by its step', async () => {
  await start('orientation="vertical" step="5"');
  await expect.element(divider).toHaveAttribute('aria-orientation', 'horizontal');
  await press('Tab', 'Tab');
  await expectSizes('ArrowDown', 40, 45);
  await expectSizes('ArrowUp', 40);
  expect(boxOf('first').height).toBe(120);
});

test('Enter collapses the pane, out of reach, and restores it', async () => {
  await start('min="20" collapsible');
  await press('Tab', 'Tab');
  await expectSizes('Enter', 0);
  await expect.element(divider).toHaveAttribute('aria-valuemin', '0');
  expect(document.querySelector('#first button')).not.toBeVisible();
  await expectSizes('ArrowLeft', 0);
  await expectSizes('Enter', 35, 0);
  await expectSizes('ArrowRight', 20);
  await expect.element(divider).toHaveAttribute('aria-valuemin', '20');
});

test('a pane that starts collapsed opens within the limits', async () => {
  await start('max="40" collapsible', { size: 0 });
  await press('Tab');
  await expectSizes('Enter', 40);
});

test("a11y-change can veto the user's move, and does not report the app's", async () => {
  const heard: unknown[] = [];
  const refuse = (event: CustomEvent): void => {
    heard.push(event.detail);
    event.preventDefault();
  };
  const { state } = await start('a11y-change.trigger="refuse($event)"', { refuse });
  state.size = 40;
  await press('Tab', 'Tab', 'ArrowRight');
  await expectSize(40);
  expect(heard).toEqual([{ value: 41, previous: 40 }]);
});
