import { findToggleGroup } from '@aurelia-a11y/testing';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

const register = [ToggleConfiguration];
const expectFocus = (text: string) => expect.element(page.getByText(text, { exact: true })).toHaveFocus();

async function renderGroup(given = {}) {
  const { state } = await render(
    `<form dir.bind="dir" submit.trigger:prevent="isSubmitted = true">
      <a11y-toggle-group label="Style" value.bind="value" multiple.bind="multiple">
        <button repeat.for="item of items" a11y-toggle.bind="item" disabled.bind="item === off">\${item}</button>
      </a11y-toggle-group>
      <button type="button">After</button>
    </form>`,
    { items: ['A', 'B', 'C'], value: null, multiple: false, off: null, dir: 'ltr', isSubmitted: false, ...given },
    { register },
  );
  return { state, group: await findToggleGroup('Style') };
}

test('with no value, Tab lands on the first enabled button, chooses nothing, and then leaves', async () => {
  const { state } = await renderGroup({ off: 'A' });
  await press('Tab');
  await expectFocus('B');
  await press('Tab');
  await expectFocus('After');
  expect(state.value).toBeNull();
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
  ['ltr', 'ArrowDown', 'ArrowUp'],
  ['ltr', 'End', 'Home'],
])('under dir=%s, %s and %s choose, and pass over a disabled radio', async (dir, forward, backward) => {
  const { state } = await renderGroup({ dir, value: 'A', items: ['A', 'B', 'C'], off: 'B' });
  await press('Tab', forward);
  await expect.element(page.getByRole('radio', { name: 'C', checked: true })).toHaveFocus();
  expect(state.value).toBe('C');
  await press(backward, 'Space');
  expect([state.value, state.isSubmitted]).toEqual(['A', false]);
});

test('Tab enters at the radio that the app has chosen since', async () => {
  const { state } = await renderGroup({ value: 'A' });
  await press('Tab', 'Tab');
  state.value = 'C';
  await expect.element(page.getByRole('radio', { name: 'C' })).toHaveAttribute('tabindex', '0');
  await press('Shift+Tab');
  await expectFocus('C');
});

test('with multiple they are pressed buttons, and arrows only move', async () => {
  const { state, group } = await renderGroup({ multiple: true });
  await press('Tab', 'ArrowRight');
  await expectFocus('B');
  expect(state.value).toBeNull();
  await press('Enter');
  await group.toggle('A');
  expect(state.value).toEqual(['B', 'A']);
  expect(page.getByRole('button', { pressed: true }).elements()).toHaveLength(2);
  expect(group.element.querySelector('[role],[aria-checked]')).toBeNull();
  await group.toggle('B');
  expect(state.value).toEqual(['A']);
});

test('numbers stay numbers, zero too, and match the text that spells them', async () => {
  const { state, group } = await renderGroup({ items: [0, 1], value: '1' });
  expect(group.chosen).toEqual(['1']);
  await group.toggle('0');
  expect([state.value, group.chosen]).toEqual([0, ['0']]);
});

test('focus stays in the group when its button is removed or disabled', async () => {
  const { state } = await renderGroup({ value: 'B' });
  await press('Tab');
  state.items.splice(1, 1);
  await expectFocus('C');
  state.off = 'C';
  await expectFocus('A');
  expect(state.value).toBe('B');
});

test.each([
  ['<button a11y-toggle="a">A</button>', 'inside a11y-toggle-group'],
  [
    '<a11y-toggle-group label="Style"><button repeat.for="i of 3" a11y-toggle="a:b">A</button></a11y-toggle-group>',
    'its own value',
  ],
])('%s earns one warning', async (template, warning) => {
  await render(template, {}, { register });
  await settled();
  expect(takeWarnings()).toEqual([expect.stringContaining(warning)]);
});
