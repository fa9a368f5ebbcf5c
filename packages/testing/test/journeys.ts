// The same tests run in the browsers, with real and with simulated input, and in jsdom and happy-dom.
import { activeElement } from '@aurelia-a11y/core';
import { FormConfiguration } from '@aurelia-a11y/form';
import {
  expectAccessible,
  findAccordionItem,
  findByRole,
  findCombobox,
  findDialog,
  findField,
  findMenu,
  findMenubar,
  findPopover,
  findTabs,
  findToast,
  findTooltip,
  openContextMenu,
  recordAnnouncements,
  waitFor,
} from '@aurelia-a11y/testing';
import { IAnnouncer, IPrompts, IToasts, UiConfiguration } from '@aurelia-a11y/ui';
import { createFixture } from '@aurelia/testing';
import { expect, onTestFinished, test } from 'vitest';

async function start(template: string, state = {}) {
  const fixture = await createFixture(template, state, [UiConfiguration, FormConfiguration]).started;
  onTestFinished(() => fixture.stop(true));
  return fixture;
}

export function journeys() {
  test('tabs are selected and closed', async () => {
    const tabs = [
      { id: 1, label: 'Items', content: 'A lamp' },
      { id: 2, label: 'Payment', content: 'By card', closable: true },
    ];
    const { component } = await start(
      '<a11y-tabs label="Order" tabs.bind="tabs" active-tab.bind="current" a11y-close.trigger="tabs.pop()"></a11y-tabs>',
      { tabs, current: 1 },
    );
    const driver = await findTabs('Order');

    await driver.select('Payment');
    expect([driver.selected, driver.panel.textContent, component.current]).toEqual(['Payment', 'By card', 2]);

    await driver.close('Payment');
    await waitFor(() => expect(activeElement().textContent).toBe('Items'));
    expect(driver.names).toEqual(['Items']);
  });

  test("a menubar's menus are read and chosen from", async () => {
    const { component } = await start(
      `<a11y-menubar label="Editor">
        <a11y-menu label="File"><a11y-menu-item>New</a11y-menu-item></a11y-menu>
        <a11y-menu label="View"><a11y-menu-item type="checkbox" checked.bind="wraps">Wrap</a11y-menu-item></a11y-menu>
      </a11y-menubar>`,
      { wraps: false },
    );
    const bar = await findMenubar('Editor');
    const file = await bar.menu('File');

    await file.open();
    expect([bar.items, file.items]).toEqual([['File', 'View'], ['New']]);

    await bar.choose('View', 'Wrap');
    expect([component.wraps, file.isOpen]).toEqual([true, false]);
  });

  test('a context menu is opened, chosen from and closed', async () => {
    await start(
      `<button>Notes</button>
      <a11y-context-menu label="File" for="button"><a11y-menu-item type="checkbox">Pin</a11y-menu-item></a11y-context-menu>`,
    );
    const file = await findByRole('button', 'Notes');
    const menu = await openContextMenu(file, 'File');
    expect([menu.items, menu.checked]).toEqual([['Pin'], []]);

    await menu.choose('Pin');
    await openContextMenu(file);
    expect(menu.checked).toEqual(['Pin']);

    await menu.close();
    expect([menu.isOpen, activeElement()]).toEqual([false, file]);
  });

  test('an accordion item expands and collapses', async () => {
    await start(
      '<a11y-accordion><a11y-accordion-item title="Shipping">Two days</a11y-accordion-item></a11y-accordion>',
    );
    const item = await findAccordionItem('Shipping');

    await item.expand();
    await item.expand();
    expect([item.isExpanded, item.panel.textContent.trim()]).toEqual([true, 'Two days']);

    await item.collapse();
    expect(item.isExpanded).toBe(false);
  });

  test('a dialog takes focus, is filled in, and gives focus back', async () => {
    const { component } = await start(
      `<button click.trigger="editing = true">Edit</button>
       <a11y-modal-dialog open.bind="editing" title="Address" description="For delivery.">
         <form method="dialog"><label>Street <input value.bind="street"></label> <button>Save</button></form>
       </a11y-modal-dialog>`,
      { editing: false, street: '' },
    );
    const opener = await findByRole('button', 'Edit');
    opener.focus();
    opener.click();

    const dialog = await findDialog('Address');
    await waitFor(() => expect(activeElement().localName).toBe('input'));
    expect([dialog.isOpen, dialog.description]).toEqual([true, 'For delivery.']);
    await expectAccessible(dialog.element);
    await dialog.fill('Street', 'Quay 1');
    await dialog.click('Save');
    await dialog.closed();

    expect([component.street, component.editing]).toEqual(['Quay 1', false]);
    await waitFor(() => expect(activeElement()).toBe(opener));
  });

  test('a confirm is answered or dismissed', async () => {
    const { container } = await start('<button>Delete</button>');
    const ask = title => container.get(IPrompts).confirm({ title, confirmLabel: 'Yes' });

    const first = ask('Delete it?');
    await (await findDialog('Delete it?')).click('Yes');
    expect(await first).toBe(true);

    const second = ask('Delete all?');
    await (await findDialog('Delete all?')).dismiss();
    expect(await second).toBe(false);
  });

  test('a menu is read, and an item of its submenu is chosen', async () => {
    const { component } = await start(
      `<a11y-menu lazy>
         <button au-slot="trigger">Actions</button>
         <a11y-menu-item type="checkbox" checked>Watch</a11y-menu-item>
         <a11y-menu label="Move to"><a11y-menu-item a11y-select.trigger="team = 'billing'">Billing</a11y-menu-item></a11y-menu>
       </a11y-menu>`,
      { team: '' },
    );
    const menu = await findMenu('Actions');

    await menu.open();
    await waitFor(() => expect([menu.items, menu.checked]).toEqual([['Watch', 'Move to'], ['Watch']]));
    await menu.choose('Move to', 'Billing');

    expect([component.team, menu.isOpen]).toEqual(['billing', false]);
    await waitFor(() => expect(activeElement()).toBe(menu.element));
  });

  test('a popover opens on its first control', async () => {
    await start(
      '<a11y-popover label="Filters"><button au-slot="trigger">Filter</button><input aria-label="Tag"></a11y-popover>',
    );
    const popover = await findPopover('Filter');

    await popover.open();
    await waitFor(() => expect(activeElement()).toBe(popover.panel.querySelector('input')));

    await popover.close();
    expect(popover.panel).toBeNull();
  });

  test('a tooltip shows and hides', async () => {
    await start('<button a11y-tooltip="Saves a draft">Save</button>');
    const tooltip = await findTooltip('Save');

    expect(await tooltip.show()).toBe('Saves a draft');
    await expect(tooltip.hide()).resolves.toBeUndefined();
  });

  test.for(['', 'select-only'])('an option of a combobox is chosen %s', async mode => {
    const { component } = await start(
      `<a11y-combobox label="City" options.bind="['Oslo', 'Osaka', 'Rome']" value.bind="city" ${mode}></a11y-combobox>`,
      { city: null },
    );
    const combobox = await findCombobox('City');

    if (!mode) {
      await combobox.type('os');
      await waitFor(() => expect(combobox.options).toEqual(['Oslo', 'Osaka']));
    }
    await combobox.choose('Osaka');

    expect([component.city, combobox.text, combobox.isOpen]).toEqual(['Osaka', 'Osaka', false]);
  });

  test('a toast is announced, and its action runs', async () => {
    const { container } = await start('<button>Delete</button>');
    const announced = recordAnnouncements(container);
    let undone = false;

    container.get(IToasts).show({ message: 'Ticket deleted', action: { label: 'Undo', run: () => (undone = true) } });
    const toast = await findToast('Ticket deleted');
    await waitFor(() => expect(announced).toEqual([expect.stringContaining('Ticket deleted')]));
    await toast.click('Undo');

    expect(undone).toBe(true);
    await waitFor(() => expect(toast.isShown).toBe(false));
  });

  test('a field shows its error on submit, and loses it once it is mended', async () => {
    await start(
      '<form a11y-form><a11y-field label="Email" hint="For receipts"><input required></a11y-field><button>Save</button></form>',
    );
    const field = await findField(/^Email/);

    (await findByRole('button', 'Save')).click();
    await waitFor(() => expect(field.isInvalid).toBe(true));

    await field.fill('a@example.com');
    await waitFor(() => expect([field.isInvalid, field.description]).toEqual([false, 'For receipts']));
  });

  test('announcements are recorded in order', async () => {
    const { container } = await start('<p>Page</p>');
    const announced = recordAnnouncements(container);

    container.get(IAnnouncer).announce('Saved');
    container.get(IAnnouncer).announce('Saved');

    await waitFor(() => expect(announced).toEqual(['Saved', 'Saved']));
  });

  test('a violation is reported with its rule and its markup', async () => {
    const { appHost } = await start('<button id="blank"></button>');

    await expect(expectAccessible(appHost)).rejects.toThrow(/button-name[^]*<button id="blank">/);
    await expectAccessible(appHost, { disable: ['button-name', 'target-size'] });
  });

  test('a name that is not found is reported with those that are', async () => {
    await start('<button>Save</button><button hidden>Send</button>');

    await expect(findByRole('button', 'Send')).rejects.toThrow('There is no button named "Send". There are: "Save".');
  });
}
