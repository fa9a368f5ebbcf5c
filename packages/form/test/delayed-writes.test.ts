import { CustomElement } from '@aurelia/runtime-html';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { button, renderForm, save, textbox, type } from './support.ts';

const Wrapper = CustomElement.define(
  {
    name: 'slow-input',
    template: '<input value.bind="value & debounce:60000">',
    bindables: { value: { mode: 'twoWay' } },
  },
  class {},
);

async function renderName(control: string, name: string | null = '') {
  const model = { name };
  const sent: unknown[] = [];
  const rendered = await renderForm(
    `<a11y-field label="Name">${control}</a11y-field>`,
    { model, saved: () => sent.push(model.name) },
    { register: [Wrapper], rules: rules => rules.on(model).ensure('name').required() },
  );
  return { ...rendered, model, sent };
}

test.each([
  '<input value.bind="model.name & debounce:60000 & validate">',
  '<input value.bind="model.name & validate & throttle:60000">',
  '<input value.bind="model.name & updateTrigger:\'blur\' & validate">',
  '<input value.bind="model.name & updateTrigger:\'blur\' & debounce:60000">',
  '<slow-input value.bind="model.name & debounce:60000 & validate"></slow-input>',
])('Enter submits all that was typed into %s', async control => {
  const { sent } = await renderName(control);
  await type('Name', 'ab{Enter}');
  await expect.poll(() => sent).toEqual(['ab']);
});

test('a control that nobody has edited leaves its model alone', async () => {
  const { sent } = await renderName('<input value.bind="model.name & updateTrigger:\'blur\'">', null);
  await save();
  await expect.poll(() => sent).toEqual([null]);
});

test('leaving a debounced field judges what was typed', async () => {
  const { spoken } = await renderName('<input value.bind="model.name & debounce:60000 & validate">');
  await type('Name', 'a');
  await press('Tab');
  expect(await spoken()).toEqual([]);
  expect(textbox('Name').element()).not.toHaveAttribute('aria-invalid');
});

test('a delayed write reaches a button that skips validation, and does not outlast a reset', async () => {
  const { sent, model } = await renderName(
    '<input value.bind="model.name & debounce:60000"><button formnovalidate>Draft</button><button type="reset">Reset</button>',
  );
  await type('Name', 'a{Enter}');
  await expect.poll(() => sent).toEqual(['a']);
  await type('Name', 'b');
  await button('Reset').click();
  await expect.poll(() => model.name).toBe('');
});
