import { press, render, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectOpenMenus, item, menu, options } from './support.ts';

const checkedRadios = () =>
  page
    .getByRole('menuitemradio', { checked: true })
    .elements()
    .map(element => element.textContent);

test('a checkbox item toggles after its event, and Space leaves the menu open', async () => {
  const seen: unknown[] = [];
  const content =
    '<a11y-menu-item type="checkbox" value.bind="0" checked.bind="on" a11y-select.trigger="seen.push([$event.detail, on])">Wrap</a11y-menu-item>';
  const { state } = await render(menu(content, 'open'), { on: false, seen }, options);
  await press('Space');
  await expect.element(page.getByRole('menuitemcheckbox', { checked: true })).toHaveFocus();
  await press('Enter');
  await expect.element(button()).toHaveFocus();
  expect(state.on).toBe(false);
  expect([...seen]).toEqual([
    [{ value: 0, checked: true }, false],
    [{ value: 0, checked: false }, true],
  ]);
});

test('radio items exclude each other within a group or between separators', async () => {
  const radio = (name: string, attributes = '') =>
    `<a11y-menu-item type="radio" keep-open ${attributes}>${name}</a11y-menu-item>`;
  const { state } = await render(
    menu(
      `
    ${radio('Up', 'checked.bind="up"')}${radio('Down')}
    <a11y-menu-separator></a11y-menu-separator>
    ${radio('Light', 'checked')}
    <a11y-menu-group label="Sort">
      <a11y-menu-item repeat.for="key of ['Name', 'Date']" type="radio" keep-open checked.bind="sort === key" a11y-select.trigger="sort = key">\${key}</a11y-menu-item>
    </a11y-menu-group>`,
      'open',
    ),
    { up: true, sort: 'Name' },
    options,
  );
  for (const name of ['Down', 'Date', 'Date']) await page.getByRole('menuitemradio', { name }).click();
  await expect.poll(checkedRadios).toEqual(['Down', 'Light', 'Date']);
  expect(state).toMatchObject({ up: false, sort: 'Date' });
  Object.assign(state, { up: true, sort: 'Name' });
  await expect.poll(checkedRadios).toEqual(['Up', 'Light', 'Name']);
});

test('a vetoed or disabled item changes nothing and leaves the menu open', async () => {
  const { state } = await render(
    menu(
      `
    <a11y-menu-item disabled a11y-select.trigger="ran = true" click.trigger="ran = true">Delete</a11y-menu-item>
    <a11y-menu><a11y-menu-item au-slot="trigger" disabled>Share</a11y-menu-item><a11y-menu-item>Mail</a11y-menu-item></a11y-menu>
    <a11y-menu-item type="checkbox" checked.bind="on" a11y-select.trigger="$event.preventDefault()">Wrap</a11y-menu-item>`,
      'open',
    ),
    { ran: false, on: false },
    options,
  );
  await press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
  await expect.element(item('Share')).toHaveFocus();
  await item('Delete').click();
  await page.getByRole('menuitemcheckbox').click();
  await expect.element(page.getByRole('menuitemcheckbox')).toHaveFocus();
  expect(state).toMatchObject({ ran: false, on: false });
  await expectOpenMenus(1);
});

test('a link with the role of an item is followed', async () => {
  const link = '<a role="menuitem" href="#help" click.trigger="follow($event)">Help</a>';
  const follow = (event: Event) => {
    state.followed = !event.defaultPrevented;
    event.preventDefault();
  };
  const rendered = await render(menu(link, 'open'), { followed: false, follow }, options);
  const state: { followed: boolean } = rendered.state;
  await press('Enter');
  expect(state.followed).toBe(true);
  await expect.element(button()).toHaveFocus();
});

test('focus stays in the menu as items come and go', async () => {
  const { state } = await render(
    menu('<a11y-menu-item repeat.for="name of names">${name}</a11y-menu-item>', 'open lazy'),
    { names: ['A', 'B', 'C'] },
    options,
  );
  await press('ArrowDown');
  state.names.splice(1, 1);
  await expect.element(item('C')).toHaveFocus();
  state.names = [];
  await expect.element(page.getByRole('menu')).toHaveFocus();
  state.names = ['D', 'E'];
  await press('ArrowUp');
  await expect.element(item('E')).toHaveFocus();
});

test("when an item removes the menu's own row, focus goes to the next row", async () => {
  await render(
    `
    <p repeat.for="name of names">
      <a11y-menu><button au-slot="trigger">\${name}</button><a11y-menu-item a11y-select.trigger="names.shift()">Delete</a11y-menu-item></a11y-menu>
    </p>`,
    { names: ['A', 'B'] },
    options,
  );
  await press('Tab', 'Enter', 'Enter');
  await expect.element(button('B')).toHaveFocus();
});

test('a part outside a menu gives one warning', async () => {
  await render('<a11y-menu-item>Copy</a11y-menu-item>', {}, options);
  expect(takeWarnings()).toEqual([expect.stringContaining('inside <a11y-menu>')]);
});

test('a lazy menu that has opened keeps one set of live items when a cached if.bind shows it again', async () => {
  const lazyMenu = menu('<a11y-menu-item>${name}</a11y-menu-item>', 'if.bind="isShown" lazy');
  const { state, host } = await render(lazyMenu, { isShown: true, name: 'Copy' }, options);
  await button().click();
  await expect.element(item('Copy')).toHaveFocus();
  state.isShown = false;
  await expect.poll(() => host.querySelector('a11y-menu')).toBeNull();

  Object.assign(state, { isShown: true, name: 'Paste' });
  await button().click();
  await expect.element(item('Paste')).toHaveFocus();
  expect(host.querySelectorAll('a11y-menu-item')).toHaveLength(1);
});
