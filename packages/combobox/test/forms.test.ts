import { FormConfiguration } from '@aurelia-a11y/form';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { newInstanceForScope, resolve } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController, ValidationHtmlConfiguration } from '@aurelia/validation-html';
import { click, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { combobox, expectActive, expectExpanded, fruit, listbox, option, start, startFruit } from './support.ts';

const people = [
  { id: 7, name: 'Ada' },
  { id: 8, name: 'Bo' },
];
const button = (name: string) => page.getByRole('button', { name, exact: true });

async function startForm(attributes: string, value?: object) {
  const sent: unknown[] = [];
  const send = (event: SubmitEvent) =>
    void sent.push(Object.fromEntries(new FormData(event.target as HTMLFormElement)));
  const app = await start(
    `<form submit.trigger="send($event)">
      <a11y-combobox label="Owner" name="owner" options.bind="people" value.bind="value" disabled.bind="disabled" ${attributes}></a11y-combobox>
      <button>Send</button><button type="reset">Reset</button>
    </form>`,
    { people, value, send, disabled: false },
  );
  return { ...app, sent };
}

test('Enter chooses without submitting, then submits the value, and reset brings the first one back', async () => {
  const { sent, state } = await startForm('', people[0]);
  await press('Tab', 'b', 'ArrowDown', 'Enter');
  expect(sent).toEqual([]);
  await press('Enter');
  await button('Reset').click();
  await expect.element(combobox).toHaveValue('Ada');
  expect(state.value).toBe(people[0]);
  await button('Send').click();
  state.disabled = true;
  await button('Send').click();
  expect(sent).toEqual([{ owner: '8' }, { owner: '7' }, {}]);
});

test('Enter does not submit a value that the text no longer shows', async () => {
  const { sent } = await startForm('form-value-of="name"', people[0]);
  await press('Tab', 'x', 'Escape', 'Enter');
  await expectExpanded(true);
  await press('Backspace', 'Escape', 'Enter');
  expect(sent).toEqual([{ owner: '' }]);
});

test.each(['', 'select-only'])('required stops an empty form, with focus on the combobox: %s', async kind => {
  const { sent, host } = await startForm(`required ${kind}`);
  host.querySelector('form')!.requestSubmit();
  await expect.element(combobox).toHaveFocus();
  await press('ArrowDown', 'Enter');
  host.querySelector('form')!.requestSubmit();
  expect(sent).toEqual([{ owner: '7' }]);
});

test.each(['focusout', 'blur'])(
  'in a field it is named and described, and leaving it validates on %s',
  async trigger => {
    const Order = CustomElement.define(
      {
        name: 'test-order',
        template: `<a11y-field label="Fruit" hint="Ripe ones"><a11y-combobox options.bind="fruit" value.bind="choice & validate:'${trigger}'"></a11y-combobox></a11y-field>`,
      },
      class {
        fruit = fruit;
        choice = null;
        controller = resolve(newInstanceForScope(IValidationController));
        rules = resolve(IValidationRules).on(this).ensure('choice').required().withMessage('Pick a fruit.');
      },
    );
    await start(
      '<test-order></test-order><button>Next</button>',
      {},
      Order,
      FormConfiguration,
      ValidationHtmlConfiguration,
    );
    await expect.element(combobox).toHaveAccessibleName('Fruit');
    await press('Tab', 'Tab');
    await expect.element(combobox).toHaveAttribute('aria-invalid', 'true');
    await expect.element(combobox).toHaveAccessibleDescription(/Pick a fruit/);

    await combobox.click();
    await expect.element(listbox).toHaveAccessibleName('Fruit');
    await option('Cherry').click();
    await press('Tab');
    await expect.element(combobox).toHaveAccessibleDescription('Ripe ones');
    await expect.element(combobox).not.toHaveAttribute('aria-invalid', 'true');
  },
);

test("an author's name and description reach the control, also when it changes kind, and a missing name earns a warning", async () => {
  const { state } = await start(
    `<p id="note">Ripe ones</p><a11y-combobox aria-label.bind="name" aria-describedby="note" select-only.bind="selectOnly"></a11y-combobox>`,
    { name: 'Fruit', selectOnly: false },
  );
  await press('Tab');
  await expect.element(combobox).toHaveAccessibleName('Fruit');
  state.name = 'Berry';
  await expect.element(combobox).toHaveAccessibleName('Berry');
  state.selectOnly = true;
  await settled();
  await expect.element(combobox).toHaveAccessibleName('Berry');
  await expect.element(combobox).toHaveAccessibleDescription('Ripe ones');
  await expect.element(combobox).toHaveFocus();

  await start('<a11y-combobox></a11y-combobox>', {});
  expect(takeWarnings()).toEqual([expect.stringContaining('no accessible name')]);
});

test('the button toggles the list, and a press outside or being disabled closes it', async () => {
  const { state } = await startFruit('disabled.bind="disabled"', { disabled: false });
  for (const isExpanded of [true, false, true]) {
    await button('Show options').click();
    await expectExpanded(isExpanded);
    await expect.element(combobox).toHaveFocus();
  }
  await click({ x: 900, y: 600 });
  await expectExpanded(false);
  await combobox.click();
  state.disabled = true;
  await expectExpanded(false);
  await expect.element(button('Next')).toHaveFocus();
});

test('in a modal the list is usable, and Escape closes it first', async () => {
  const { state } = await start(
    `<a11y-modal-dialog open.bind="open" title="Order" initial-focus="[role=combobox]">
      <div style="overflow: hidden; transform: scale(1)"><a11y-combobox label="Fruit" options.bind="fruit" value.bind="value"></a11y-combobox></div>
    </a11y-modal-dialog>`,
    { open: true, fruit, value: null },
    ModalDialogConfiguration,
  );
  await combobox.click();
  await option('Crème brûlée').click();
  await press('ArrowDown');
  await expectActive('Crème brûlée');
  await press('Escape');
  await expectExpanded(false);
  expect(state.open).toBe(true);
  await press('Escape');
  await expect.poll(() => state.open).toBe(false);
});
