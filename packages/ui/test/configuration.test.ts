import { CustomAttribute, CustomElement } from '@aurelia/runtime-html';
import { press, render } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import * as ui from '../src/index.ts';

const { IToasts, TabsConfiguration, ToastConfiguration, UiConfiguration } = ui;

test('UiConfiguration registers every element and attribute that ui exports', async () => {
  const { container } = await render('', {}, { register: [UiConfiguration] });
  const resources = Object.values(ui).flatMap(value =>
    [CustomElement, CustomAttribute].filter(kind => kind.isType(value)).map(kind => kind.getDefinition(value)),
  );

  expect(resources.map(({ name }) => name)).toContain('a11y-combobox');
  expect(resources.filter(({ key }) => !container.has(key, true)).map(({ name }) => name)).toEqual([]);
});

test('registering it twice, and beside a registry that it includes, is harmless', async () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const tabs = [
    { id: 'a', label: 'Apple', content: 'Red' },
    { id: 'b', label: 'Banana', content: 'Yellow' },
  ];
  await render(
    '<a11y-tabs label="Fruit" tabs.bind="tabs"></a11y-tabs>',
    { tabs },
    { register: [TabsConfiguration, UiConfiguration, UiConfiguration] },
  );

  await press('Tab', 'ArrowRight');

  await expect.element(page.getByRole('tab', { name: 'Banana', selected: true })).toHaveFocus();
  expect(warn).not.toHaveBeenCalled();
});

test.for([
  ['before', [ToastConfiguration.customize({ limit: 1 }), UiConfiguration]],
  ['after', [UiConfiguration, ToastConfiguration.customize({ limit: 1 })]],
])("a package's options hold when they are registered %s it", async ([, register]) => {
  const { container } = await render('', {}, { register });

  for (const message of ['Saved', 'Sent']) container.get(IToasts).show({ message });

  await expect.element(page.getByRole('region').getByText('Saved')).toBeVisible();
  expect(page.getByRole('region').getByText('Sent').query()).toBeNull();
});
