import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, each takes a click', async () => {
  const { host, state } = await renderInTestDom(
    `<input type="checkbox" aria-label="All" a11y-check-all="#list">
    <label id="list"><input type="checkbox" a11y-switch checked.bind="isOn"> Alerts</label>
    <a11y-toggle-group label="Size" value.bind="size"><button a11y-toggle="s">Small</button></a11y-toggle-group>`,
    [ToggleConfiguration],
    { isOn: false, size: null },
  );
  const all = host.querySelector('input')!;
  all.click();
  host.querySelector('button')!.click();
  expect(state).toMatchObject({ isOn: true, size: 's' });
  state.isOn = false;
  await expect.poll(() => all.checked).toBe(false);
});
