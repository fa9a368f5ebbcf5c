import { expectAccessible, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { links, renderForm, save, textbox, type } from './support.ts';

test('a marked part with no input is named, described, required and focused', async () => {
  const { state, host } = await renderForm(
    `
    <a11y-field label="Size" hint="Help" required>
      <div role="radiogroup" data-a11y-control data-empty.attr="chosen ? null : ''">
        <button type="button" role="radio" aria-checked.bind="chosen" click.trigger="chosen = true">Small</button>
      </div>
    </a11y-field>`,
    { chosen: false },
  );
  const group = page.getByRole('radiogroup', { name: 'Size' });
  await save();
  await expect.poll(links).toEqual(['Size: Choose an option.']);
  expect(group.element()).toHaveAccessibleDescription('Help Choose an option.');
  expect(group.element()).toHaveAttribute('aria-required', 'true');
  await expectAccessible(host, { disable: ['target-size'] });
  await page.getByRole('link').click();
  await expect.element(page.getByRole('radio')).toHaveFocus();
  await press('Space');
  await expect.element(group).not.toHaveAttribute('aria-invalid');
  await save();
  await expect.poll(() => state.saves).toBe(1);
});

test('text that one input of a group refuses is shown at once, in place of a rule, and on that input', async () => {
  const stay = { end: null };
  const { state, host, heard } = await renderForm(
    `
    <a11y-field label="Stay" required>
      <div role="group" data-a11y-control>
        <input aria-label="From"><input aria-label="To" value.to-view="stay.end & validate" data-a11y-message.attr="refusal">
        <button type="button">Choose</button><div popover><select required><option></option></select></div>
      </div>
    </a11y-field>`,
    { stay, refusal: null as string | null },
    { rules: rules => rules.on(stay).ensure('end').required() },
  );
  await type('To', 'x');
  state.refusal = 'Not a date';
  await expect.element(textbox('To')).toHaveAccessibleDescription('Not a date');
  await expect.poll(() => heard).toEqual(['Stay: Not a date']);
  expect(page.getByRole('group', { name: 'Stay' }).element()).toHaveAccessibleDescription('Not a date');
  expect(textbox('From').element()).not.toHaveAttribute('aria-invalid');
  await expectAccessible(host, { disable: ['target-size'] });

  await save();
  await page.getByRole('link', { name: 'Stay: Not a date' }).click();
  await expect.element(textbox('To')).toHaveFocus();
  state.refusal = null;
  await expect.element(textbox('To')).toHaveAccessibleDescription('End is required.');
});

test('outside a field, the summary names and focuses a control that validates through a hidden input', async () => {
  await renderForm(
    `
    <size-picker>
      <span id="size-label">Size</span>
      <div role="radiogroup" aria-labelledby="size-label" data-a11y-control>
        <button type="button" role="radio" aria-checked="false">Small</button>
      </div>
      <input aria-hidden="true" tabindex="-1" required>
    </size-picker>`,
    {},
  );
  await save();
  await page.getByRole('link', { name: /^Size: / }).click();
  await expect.element(page.getByRole('radio')).toHaveFocus();
});
