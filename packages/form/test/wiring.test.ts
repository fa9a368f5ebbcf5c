import { CustomElement } from '@aurelia/runtime-html';
import { deepActiveElement, eventually, expectAccessible, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderPage, textbox } from './support.ts';

test('a field names and describes every kind of control, and never a hidden input', async () => {
  const { state, host } = await renderPage(
    `
    <a11y-field label="Input" hint="Help" error.bind="error" required><input type="hidden"><input></a11y-field>
    <a11y-field label="Area" hint="Help" error.bind="error" required><textarea></textarea></a11y-field>
    <a11y-field label="Editor" hint="Help" error.bind="error" required><div contenteditable></div></a11y-field>
    <a11y-field label="List" hint="Help" error.bind="error" required><select><option>One</option></select></a11y-field>
    <a11y-field label="Custom" hint="Help" error.bind="error" required><div role="combobox" aria-expanded="false" tabindex="0"></div></a11y-field>`,
    { error: 'Wrong' },
  );
  const controls = [
    ...['Input', 'Area', 'Editor'].map(textbox),
    ...['List', 'Custom'].map(name => page.getByRole('combobox', { name })),
  ].map(control => control.element());

  for (const control of controls) {
    expect(control).toHaveAccessibleDescription('Help Wrong');
    expect(control).toHaveAttribute('aria-invalid', 'true');
    expect(control).toHaveAttribute('aria-required', 'true');
  }
  await expectAccessible(host);

  state.error = '';
  await eventually(() => controls.forEach(control => expect(control).not.toHaveAttribute('aria-invalid')));
  for (const control of controls) expect(control).toHaveAccessibleDescription('Help');
  await page.getByText('Editor').click();
  await expect.element(textbox('Editor')).toHaveFocus();
});

test('the id, name and description that the author gave are kept, also when a binding rewrites them', async () => {
  const { state } = await renderPage(
    `
    <p id="one">One</p><p id="two">Two</p>
    <a11y-field label="Label" hint="Help"><input id="own" aria-label="Own" aria-describedby.bind="note"></a11y-field>`,
    { note: 'one' },
  );
  expect(textbox('Own').element().id).toBe('own');
  await expect.element(textbox('Own')).toHaveAccessibleDescription('One Help');
  state.note = 'two';
  await expect.element(textbox('Own')).toHaveAccessibleDescription('Two Help');
});

test('a control that arrives late, or is swapped by if or show, is wired, and the old one is let go', async () => {
  const { state, host } = await renderPage(
    `
    <a11y-field label="Note" error="Wrong">
      <input if.bind="kind === 'line'"><textarea if.bind="kind === 'area'"></textarea>
    </a11y-field>
    <a11y-field label="Code"><input show.bind="!kind"><input show.bind="kind" name="second"></a11y-field>`,
    { kind: '' },
  );
  state.kind = 'line';
  await expect.element(textbox('Note')).toHaveAccessibleDescription('Wrong');
  await expect.element(textbox('Code')).toHaveAttribute('name', 'second');
  const input = textbox('Note').element();

  state.kind = 'area';
  await settled();
  expect(host.querySelector('textarea')).toHaveAccessibleName('Note');
  expect(input).not.toHaveAttribute('aria-invalid');
  expect(input).not.toHaveAttribute('aria-describedby');
});

test('a control in a shadow root gets its name and description, even when it arrives late', async () => {
  const Wrapper = CustomElement.define(
    {
      name: 'shadow-input',
      template: '<input if.bind="ready">',
      bindables: ['ready'],
      shadowOptions: { mode: 'open' },
    },
    class {},
  );
  const { state } = await renderPage(
    '<a11y-field label.bind="label" hint="Help" error.bind="error"><shadow-input ready.bind="ready"></shadow-input></a11y-field>',
    { label: 'City', error: '', ready: false },
    { register: [Wrapper] },
  );
  state.ready = true;
  await expect.element(textbox('City')).toHaveAccessibleDescription('Help');
  Object.assign(state, { label: 'Town', error: 'Wrong' });
  await expect.element(textbox('Town')).toHaveAccessibleDescription('Help Wrong');
  await page.getByText('Town').first().click();
  expect(deepActiveElement()).toBe(textbox('Town').element());
});

test('a fieldset names its group, marks its own controls, and leaves those of inner fields alone', async () => {
  const { host } = await renderPage(
    `
    <a11y-fieldset legend="Plan" hint="Help" error.bind="['Wrong', 'Very wrong']" required>
      <label><input type="radio" name="plan"> Free</label><label><input type="radio" name="plan"> Team</label>
      <a11y-field><b au-slot="label">Seats</b><i au-slot="hint">Up to 9</i><input></a11y-field>
    </a11y-fieldset>`,
    {},
  );
  expect(page.getByRole('group', { name: 'Plan' }).element()).toHaveAccessibleDescription(
    'Required Help Wrong Very wrong',
  );
  for (const radio of page.getByRole('radio').elements()) {
    expect(radio).toHaveAttribute('aria-invalid', 'true');
    expect(radio).toHaveAccessibleDescription('Wrong Very wrong');
  }
  expect(textbox('Seats').element()).toHaveAccessibleDescription('Up to 9');
  expect(textbox('Seats').element()).not.toHaveAttribute('aria-invalid');
  await expectAccessible(host, { disable: ['target-size'] });
});

test('authoring mistakes each give one warning', async () => {
  await renderPage(
    `
    <a11y-field><input></a11y-field><a11y-field><label>Named <input></label></a11y-field>
    <a11y-fieldset></a11y-fieldset><a11y-error-summary></a11y-error-summary><div a11y-form></div>`,
    {},
  );
  expect(
    takeWarnings()
      .map(warning => warning.split(' ')[1])
      .sort(),
  ).toEqual(['a11y-error-summary', 'a11y-field', 'a11y-fieldset', 'a11y-form']);
});
