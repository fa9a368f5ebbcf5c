import { FocusConfiguration } from '@aurelia-a11y/focus';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { press, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, expectOpenMenus, item, items, menu, options } from './support.ts';

test('Enter, Space and Down open it on the first item, and Up on the last', async () => {
  await render(menu(items('Copy', 'Paste')), {}, options);
  await press('Tab');
  for (const [key, name] of [
    ['ArrowUp', 'Paste'],
    ['Enter', 'Copy'],
    ['Space', 'Copy'],
    ['ArrowDown', 'Copy'],
  ] as const) {
    await press(key);
    await expect.element(page.getByRole('menu', { name: 'Actions' }).getByRole('menuitem', { name })).toHaveFocus();
    await press('Escape');
    await expect.element(button()).toHaveFocus();
  }
});

test('arrows wrap, reach disabled items and pass over hidden ones and separators', async () => {
  await render(
    menu(
      `
    ${items('Copy')}<a11y-menu-separator></a11y-menu-separator>
    <a11y-menu-item hidden>Cut</a11y-menu-item>
    <a11y-menu-group label="More"><a11y-menu-item disabled>Paste</a11y-menu-item>${items('Delete')}</a11y-menu-group>`,
      'open',
    ),
    {},
    options,
  );
  for (const [key, name] of [
    ['ArrowDown', 'Paste'],
    ['End', 'Delete'],
    ['ArrowDown', 'Copy'],
    ['ArrowUp', 'Delete'],
    ['Home', 'Copy'],
  ] as const) {
    await press(key);
    await expect.element(item(name)).toHaveFocus();
  }
});

test('typing finds an item, blind to accents and icons, and a space in a word chooses nothing', async () => {
  const iconic = '<a11y-menu-item><span aria-hidden="true">★</span> Star</a11y-menu-item>';
  await render(menu(items('Copy', 'Éditer', 'New file', 'New tab') + iconic, 'open'), {}, options);
  await press('e');
  await expect.element(item('Éditer')).toHaveFocus();
  await press('Home', 's');
  await expect.element(item('Star')).toHaveFocus();
  await press('Home');
  // In one task, so that a slow machine cannot pause between the letters.
  for (const key of 'new t')
    document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  await expect.element(item('New tab')).toHaveFocus();
});

test('Enter and Space choose an item, close the menu and return focus', async () => {
  const { state } = await render(menu(items('Copy', 'Paste')), { chosen: '' }, options);
  await press('Tab', 'Enter', 'Enter');
  expect(state.chosen).toBe('Copy');
  await press('Enter', 'ArrowDown', 'Space');
  await settled();
  expect(state.chosen).toBe('Paste');
  await expectOpenMenus(0);
  await expect.element(button()).toHaveFocus();
});

test('a held Enter, and arrows during composition, do nothing', async () => {
  const { state } = await render(menu(items('Copy', 'Paste'), 'open'), { chosen: '' }, options);
  for (const init of [
    { key: 'Enter', repeat: true },
    { key: 'ArrowDown', isComposing: true },
    { key: 'Escape', isComposing: true },
  ]) {
    document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }));
  }
  await expect.element(item('Copy')).toHaveFocus();
  expect(state.chosen).toBe('');
});

test('Tab closes every level and goes on from the button', async () => {
  await render(
    `<button>Before</button>${menu(`<a11y-menu label="Share">${items('Mail')}</a11y-menu>`)}<button>After</button>`,
    {},
    options,
  );
  await press('Tab', 'Tab', 'Enter', 'ArrowRight');
  await expect.element(item('Mail')).toHaveFocus();
  await userEvent.tab();
  await expect.element(button('After')).toHaveFocus();
  await expectOpenMenus(0);
  await press('Shift+Tab', 'Enter', 'Shift+Tab');
  await expect.element(button('Before')).toHaveFocus();
  await expectOpenMenus(0);
});

test.for([
  ['a label', '<a11y-menu label="Share">'],
  ['an item', '<a11y-menu><a11y-menu-item au-slot="trigger">Share</a11y-menu-item>'],
  ['a button', '<a11y-menu><button au-slot="trigger">Share</button>'],
])('a submenu whose trigger is %s opens and closes one level at a time', async ([, start]) => {
  const { state } = await render(
    menu(`${start}${items('Mail', 'Print')}</a11y-menu>${items('Copy')}`, 'open'),
    { chosen: '' },
    options,
  );
  for (const [open, close] of [
    ['ArrowRight', 'ArrowLeft'],
    ['Space', 'Escape'],
  ] as const) {
    await press(open);
    await expect
      .element(page.getByRole('menu', { name: 'Share' }).getByRole('menuitem', { name: 'Mail' }))
      .toHaveFocus();
    await press(close);
    await expect.element(page.getByRole('menuitem', { name: 'Share', expanded: false })).toHaveFocus();
  }
  await press('Enter', 'ArrowUp', 'Enter');
  expect(state.chosen).toBe('Print');
  await expect.element(button()).toHaveFocus();
  await expectOpenMenus(0);
});

test('a toolbar around it leaves its keys alone', async () => {
  await render(
    `
    <div role="toolbar" a11y-roving="both">
      <a11y-menu><button au-slot="trigger" a11y-roving-item>Actions</button>${items('Copy', 'Paste')}</a11y-menu>
      <button a11y-roving-item>Bold</button>
    </div>`,
    {},
    { register: [MenuConfiguration, FocusConfiguration] },
  );
  await press('Tab', 'ArrowDown', 'ArrowRight', 'ArrowDown');
  await expect.element(item('Paste')).toHaveFocus();
});
