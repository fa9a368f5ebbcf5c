import { MenuConfiguration } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { press, render } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectOpenMenus, item, items, menu } from './support.ts';

const options = { register: [MenuConfiguration, PopoverConfiguration, ModalDialogConfiguration] };
const field = page.getByRole('textbox');
const rename = `
  <a11y-modal-dialog open.bind="renaming" title="Rename" initial-focus="input">
    <input aria-label="Name">
    <a11y-menu><button au-slot="trigger">Insert</button>${items('Date')}</a11y-menu>
  </a11y-modal-dialog>`;

test("a dialog declared inside a submenu is usable, and returns focus to the menu's button", async () => {
  const submenu = `<a11y-menu label="More"><a11y-menu-item a11y-select.trigger="renaming = true">Rename</a11y-menu-item>${rename}</a11y-menu>`;
  const { state } = await render(menu(submenu), { renaming: false, chosen: '' }, options);
  await press('Tab', 'Enter', 'Enter', 'Enter');
  await expect.element(field).toHaveFocus();
  await press('a', 'Space', 'b');
  await expect.element(field).toHaveValue('a b');

  await button('Insert').click();
  await item('Date').click();
  expect(state.chosen).toBe('Date');
  await press('Enter', 'Escape');
  await expectOpenMenus(0);
  expect(state.renaming, 'Escape closes the menu and only that').toBe(true);
  await press('Escape');
  await expect.element(button()).toHaveFocus();
});

test('a dialog declared inside a popover returns focus into it, or to its button once it has closed', async () => {
  const { state } = await render(
    `
    <a11y-popover open.bind="open">
      <button au-slot="trigger">Details</button>
      <button click.trigger="renaming = true">Rename</button>${rename}
    </a11y-popover>`,
    { open: true, renaming: false },
    options,
  );
  await button('Rename').click();
  await field.click();
  await press('Escape');
  await expect.element(button('Rename')).toHaveFocus();

  await press('Enter');
  await expect.element(field).toHaveFocus();
  state.open = false;
  await field.click();
  await press('Escape');
  await expect.element(button('Details')).toHaveFocus();
});

test('a native dialog declared inside a menu stays visible until it closes', async () => {
  await render(
    menu(
      `
    <a11y-menu-item a11y-select.trigger="native.showModal()">Rename</a11y-menu-item>
    <dialog ref="native" aria-label="Rename"><input aria-label="Name"></dialog>`,
      'open',
    ),
    {},
    options,
  );
  await press('Enter');
  await field.click();
  await press('Space', 'Escape');
  await expect.element(button()).toHaveFocus();
  await expectOpenMenus(0);
});

test("a native dialog that an item opens returns focus to the menu's button", async () => {
  await render(
    `
    ${menu('<a11y-menu-item a11y-select.trigger="native.showModal()">Rename</a11y-menu-item>', 'open')}
    <dialog ref="native" aria-label="Rename"><input aria-label="Name"></dialog>`,
    {},
    options,
  );
  await press('Enter');
  await expect.element(field).toHaveFocus();
  await press('Escape');
  await expect.element(button()).toHaveFocus();
});

test('a menu closes with the dialog that it is in', async () => {
  const { state } = await render(
    `<button click.trigger="renaming = true">Rename</button>${rename}`,
    { renaming: false },
    options,
  );
  await button('Rename').click();
  await button('Insert').click();
  await expect.element(item('Date')).toHaveFocus();
  state.renaming = false;
  await expect.element(button('Rename')).toHaveFocus();
  await expectOpenMenus(0);
});
