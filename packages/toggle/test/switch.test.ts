import { findSwitch } from '@aurelia-a11y/testing';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { click, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import styles from '../src/styles.css?inline';

const register = [ToggleConfiguration];

async function renderSwitch(given = {}) {
  const { state } = await render(
    `<label dir.bind="dir" change.trigger="changes = changes + 1">
      <input type="checkbox" a11y-switch checked.bind="isOn" readonly.bind="readonly"> <span>Alerts</span>
    </label>`,
    { isOn: false, readonly: false, changes: 0, dir: 'ltr', ...given },
    { register },
  );
  return { state, driver: await findSwitch('Alerts') };
}

test('the track, the label and Space each make one change', async () => {
  const { state, driver } = await renderSwitch();
  await driver.set(true);
  expect([state.isOn, state.changes]).toEqual([true, 1]);
  await click(page.getByText('Alerts'));
  expect([state.isOn, state.changes]).toEqual([false, 2]);
  driver.element.focus();
  await press('Space');
  expect([state.isOn, state.changes]).toEqual([true, 3]);
});

test('a read-only switch stays on and reports nothing, until that ends', async () => {
  const { state, driver } = await renderSwitch({ isOn: true, readonly: true });
  expect(driver.element).toHaveAttribute('aria-readonly', 'true');
  await click(page.getByText('Alerts'));
  await click(driver.element);
  driver.element.focus();
  await press('Space');
  expect([driver.isOn, state.isOn, state.changes]).toEqual([true, true, 0]);
  state.readonly = false;
  await expect.element(driver.element).not.toHaveAttribute('aria-readonly');
  await press('Space');
  expect(state.isOn).toBe(false);
});

test.each([
  ['ltr', '0%', '100%'],
  ['rtl', '100%', '0%'],
])('under dir=%s the thumb goes from %s to %s', async (dir, off, on) => {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: styles }));
  onTestFinished(() => style.remove());
  const { state, driver } = await renderSwitch({ dir });
  const position = () => getComputedStyle(driver.element).backgroundPosition.split(' ')[0];
  await expect.poll(position).toBe(off);
  state.isOn = true;
  await expect.poll(position).toBe(on);
});

test.each([
  ['<button a11y-switch>Alerts</button>', 'Put a11y-switch on an <input type="checkbox">'],
  ['<input type="checkbox" a11y-switch>', 'no accessible name'],
])('%s earns one warning', async (template, warning) => {
  await render(template, {}, { register });
  await settled();
  expect(takeWarnings()).toEqual([expect.stringContaining(warning)]);
});
