import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FormConfiguration } from '@aurelia-a11y/form';
import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { newInstanceForScope, resolve } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController, ValidationHtmlConfiguration } from '@aurelia/validation-html';
import { press, render } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

test.each([
  ['listbox', ['Space']],
  ['combobox', ['ArrowDown', 'Enter']],
] as const)('leaving a %s of several values validates it', async (role, keys) => {
  const Order = CustomElement.define(
    {
      name: 'test-order',
      template: `<a11y-field label="Fruit">
        <a11y-${role} multiple options.bind="['Apple']" value.bind="choice & validate"></a11y-${role}>
      </a11y-field>`,
    },
    class {
      choice = [];
      controller = resolve(newInstanceForScope(IValidationController));
      rules = resolve(IValidationRules).on(this).ensure('choice').minItems(1).withMessage('Pick a fruit.');
    },
  );
  const register = [Order, ListboxConfiguration, ComboboxConfiguration, FormConfiguration, ValidationHtmlConfiguration];
  await render('<test-order></test-order><button>Next</button>', {}, { register });
  const control = page.getByRole(role, { name: 'Fruit' });
  await press('Tab', 'Tab');
  await expect.element(control).toHaveAccessibleDescription(/Pick a fruit/);
  await press('Shift+Tab', ...keys, 'Tab');
  await expect.element(control).not.toHaveAccessibleDescription(/Pick a fruit/);
});
