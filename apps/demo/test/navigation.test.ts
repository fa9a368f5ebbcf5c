import { beforeAll, expect, test } from 'vitest';
import { startDemo } from './demo.ts';

const { url, user, call, address } = await startDemo();
const grid = user.find('grid', 'Tickets');
const toolbar = user.find('toolbar', 'Selection');
const divider = user.find('separator', 'Side panel');
const tree = user.find('tree', 'Queues');
const button = (name: string) => user.find('button', name);
const link = (name: string) => user.find('link', name);
const search = user.find('dialog').getByRole('combobox');

beforeAll(async () => {
  await user.page.goto(`${url}tickets`);
  await grid.waitFor();
  await user.press('Tab');
});

test('the splitter gives the side panel more room, or none', async () => {
  const treeWidth = async () => (await tree.boundingBox())!.width;
  const before = await treeWidth();
  await user.tabTo(divider);
  await user.press('Shift+ArrowRight');
  await expect.poll(() => divider.getAttribute('aria-valuenow')).toBe('28');
  expect(await treeWidth()).toBeGreaterThan(before + 100);

  await user.press('Enter');
  await tree.waitFor({ state: 'hidden' });
  await user.press('Shift+Tab');
  await user.isOn(user.find('searchbox'));
  await user.press('Tab', 'Enter', 'Shift+ArrowLeft');
  await expect.poll(treeWidth).toBe(before);
});

test('the toolbar is one Tab stop, and keeps focus when a button disables itself', async () => {
  await user.tabInto(toolbar);
  await user.isOn(button('Select urgent'));
  await user.press('ArrowRight');
  await user.isOn(button('Close selected'));

  await user.press('Home', 'Enter');
  await user.hears(/^[\d,]+ tickets selected$/);
  expect(await grid.getByRole('checkbox', { checked: true }).count()).toBeGreaterThan(0);
  await user.press('ArrowRight', 'Enter');
  await user.hears('Selection cleared');
  expect(await grid.getByRole('checkbox', { checked: true }).count()).toBe(0);
  await expect.poll(() => toolbar.locator(':focus:enabled').count()).toBe(1);

  await user.press('Tab');
  await expect.poll(() => grid.locator(':focus').count()).toBe(1);
});

test('one context menu serves every row, and focus stays in the table when its row goes', async () => {
  const subject = link('VPN drops every ten minutes');
  await user.press('Control+Home', 'ArrowRight', 'ArrowRight');
  await user.pressUntil('ArrowDown', subject);
  await user.press('Shift+F10');
  await user.isOn(user.find('menu', 'Ticket 9997').getByRole('menuitem', { name: 'Close ticket' }));
  await user.press('Enter');
  await user.hears('Ticket 9997 closed');
  await user.isOn(subject);
  expect((await call('GET', 'tickets/9997')).closed).toBe(true);

  await user.press('ArrowDown');
  const id = await user.page.locator(':focus').getAttribute('data-ticket');
  await user.press('Shift+F10');
  await user.find('menu', `Ticket ${id}`).waitFor();
  await user.press('End', 'Enter');
  await user.hears(`Ticket ${id} deleted`);
  await expect.poll(() => grid.locator(`[data-ticket="${id}"]`).count()).toBe(0);
  await expect.poll(() => grid.locator(':focus').count()).toBe(1);
});

test('the breadcrumbs lead from a ticket to its queue', async () => {
  const trail = user.find('navigation', 'Breadcrumb');
  await user.pressUntil('ArrowUp', link('VPN drops every ten minutes'));
  await user.press('Enter');
  await user.hears('Navigated to Ticket 9997');
  expect(await trail.getByRole('link').allInnerTexts()).toEqual(['Tickets', 'Network', 'Remote access', 'Ticket 9997']);
  expect(await trail.locator('[aria-current=page]').innerText()).toBe('Ticket 9997');

  await user.activate(link('Network'));
  await user.hears('Navigated to Tickets');
  expect(address()).toBe('/tickets?queue=network');
  expect(await tree.getByRole('treeitem', { selected: true }).innerText()).toContain('Network');
});

test('the palette finds a command and runs it', async () => {
  await user.press('ControlOrMeta+k');
  await user.isOn(search);
  await user.inspect('palette');
  await user.type('print');
  await user.hears(/^1 /);
  await user.press('Enter');
  await user.hears('910 tickets');
  expect(address()).toBe('/tickets?queue=printers');

  await user.activate(button('Commands'));
  await user.isOn(search);
  await user.press('Escape');
  await user.isOn(button('Commands'));

  await user.press('Enter');
  await user.isOn(search);
  await user.type('site');
  await user.hears(/^1 /);
  await user.press('Enter');
  await user.hears('Navigated to Book a site visit');
  await user.isOn(user.page.getByRole('heading', { level: 1 }));
});
