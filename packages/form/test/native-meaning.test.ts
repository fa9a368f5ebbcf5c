import { CustomElement } from '@aurelia/runtime-html';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, links, renderForm, renderPage, save, textbox, type } from './support.ts';

const parts = (write: (name: string) => string) => ['day', 'month', 'year'].map(write).join('');

test.each([
  ['a rule', '', parts(name => `<input aria-label="${name}" value.bind="date.${name} & validate">`)],
  ['a constraint', '', parts(name => `<input aria-label="${name}" required value.bind="date.${name}">`)],
  ['the app', 'error="Incomplete"', parts(name => `<input aria-label="${name}" value.bind="date.${name}">`)],
  [
    'the app, around fields',
    'error="Incomplete"',
    parts(name => `<a11y-field label="${name}"><input value.bind="date.${name}"></a11y-field>`),
  ],
])("a fieldset's link leads to the empty year when the error comes from %s", async (_, error, inputs) => {
  const date = { day: '1', month: '2', year: '' };
  await renderForm(
    `<a11y-fieldset legend="Born" ${error}>${inputs}</a11y-fieldset>`,
    { date },
    { rules: rules => rules.on(date).ensure('day').required().ensure('month').required().ensure('year').required() },
  );
  await save();
  await page.getByRole('link').click();
  await expect.element(textbox('year')).toHaveFocus();
  expect(page.getByRole('link').element()).toHaveAttribute('href', `#${textbox('year').element().id}`);
  if (!error) expect(textbox('day').element()).not.toHaveAttribute('aria-invalid');
});

test.each([
  '<input disabled.bind="locked" value.bind="user.address.town & validate">',
  '<input disabled.bind="locked" value.bind="user.address.town">',
  '<fieldset disabled.bind="locked"><town-input value.bind="user.address.town & validate"></town-input></fieldset>',
])('an added object is not held up by the disabled control in %s', async control => {
  const user = { address: { town: '' } };
  const TownInput = CustomElement.define(
    { name: 'town-input', template: '<input value.bind="value">', bindables: { value: { mode: 'twoWay' } } },
    class {},
  );
  const { state, controller } = await renderForm(
    `<a11y-field label="Town">${control}</a11y-field>`,
    { user, locked: true },
    { register: [TownInput], rules: rules => rules.on(user).ensure('address.town').required() },
  );
  controller.addObject(user);
  await save();
  await expect.poll(() => state.saves).toBe(1);
  expect(textbox('Town').element()).not.toHaveAttribute('aria-invalid');

  state.locked = false;
  await save();
  await expect.element(page.getByRole('listitem')).toHaveTextContent('Address.town is required.');
  expect(state.saves).toBe(1);
});

test("the app's error on a disabled control holds up no submit", async () => {
  const { state } = await renderForm('<a11y-field label="Code" error="Expired"><input disabled></a11y-field>', {});
  await save();
  await expect.poll(() => state.saves).toBe(1);
});

test.each([
  ['method="dialog"', '', 'a'],
  ['', 'formmethod="dialog"', 'a'],
  ['method="dialog"', 'formnovalidate', ''],
])("a form with '%s' and a button with '%s' close the app's own dialog", async (onForm, onButton, name) => {
  const { host } = await renderPage(
    `<dialog><form a11y-form ${onForm}>
      <a11y-error-summary></a11y-error-summary>
      <a11y-field label="Name" required><input></a11y-field><button value="yes" ${onButton}>Save</button>
    </form></dialog>`,
    {},
  );
  const dialog = host.querySelector('dialog')!;
  dialog.showModal();
  if (name) {
    await save();
    await expect.poll(links).toHaveLength(1);
    await type('Name', name);
  }
  button('Save').element().focus();
  await press('Enter');
  await expect.poll(() => [dialog.open, dialog.returnValue]).toEqual([false, 'yes']);
  await expect.poll(() => host.querySelector('form')!.getAttribute('action')).toBeNull();
});
