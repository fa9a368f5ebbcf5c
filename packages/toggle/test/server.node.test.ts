import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, roles, states and the form value', async () => {
  const { host } = await renderOnServer(
    `<input type="checkbox" aria-label="All" a11y-check-all="#list">
    <label id="list"><input type="checkbox" a11y-switch readonly> Alerts</label>
    <a11y-toggle-group label="Size" name="size" value="m">
      <button a11y-toggle="s">Small</button><button a11y-toggle="m">Medium</button>
    </a11y-toggle-group>`,
    [ToggleConfiguration],
  );
  expect(host.querySelector('[role=switch]')!.getAttribute('aria-readonly')).toBe('true');
  const labelId = host.querySelector('[role=radiogroup]')!.getAttribute('aria-labelledby');
  expect(host.querySelector(`[id="${labelId}"]`)!.textContent).toBe('Size');
  expect(host.querySelector('[role=radio][aria-checked=true]')!.textContent).toBe('Medium');
  expect(host.querySelector('[name=size]')!.getAttribute('value')).toBe('m');
});
