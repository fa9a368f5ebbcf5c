import '@aurelia-a11y/testing/setup';
import { findSwitch, findToggleGroup } from '@aurelia-a11y/testing';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the drivers operate a switch and a toggle group', async () => {
  const { state } = await renderInTestDom(
    `<label><input type="checkbox" a11y-switch checked.bind="isOn"> Alerts</label>
    <a11y-toggle-group label="Size" value.bind="size">
      <button a11y-toggle="s">Small</button><button a11y-toggle="m">Medium</button>
    </a11y-toggle-group>`,
    [ToggleConfiguration],
    { isOn: false, size: null },
  );
  await (await findSwitch('Alerts')).set(true);
  const group = await findToggleGroup('Size');
  await group.toggle('Medium');
  expect(state).toMatchObject({ isOn: true, size: 'm' });
  expect([group.names, group.chosen]).toEqual([['Small', 'Medium'], ['Medium']]);
});
