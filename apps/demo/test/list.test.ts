import type { Locator } from 'playwright';
import { beforeAll, expect, test } from 'vitest';
import type { Task } from '../model.ts';
import { startDemo } from './demo.ts';

const { url, user, call, address, makeServer } = await startDemo();
const grid = user.find('grid', 'Tickets');
const tree = user.find('tree', 'Queues');
const plan = user.find('region', 'Today’s plan');
const focused = user.page.locator(':focus');
const focusedRow = grid.locator('tr:focus-within');
const header = (name: string) => grid.getByRole('columnheader', { name });
const boxOf = async (element: Locator) => (await element.boundingBox())!;
const storedPlan = async () => (await call('GET', 'plan')).map(({ title }: Task) => title);

const columns = ['Select', 'No.', 'Subject', 'Priority', 'Status', 'Assignee', 'Opened', 'Actions'];

/** Row 0 is the header. */
async function goToCell(row: number, column: string): Promise<void> {
  await user.tabInto(grid);
  await user.press('Control+Home', 'ArrowUp');
  await user.press(...Array<string>(row).fill('ArrowDown'));
  await user.press(...Array<string>(columns.indexOf(column)).fill('ArrowRight'));
}

/** Whether nothing lies over the middle of the focused element. */
function isFocusInSight(): Promise<boolean> {
  return focused.evaluate(element => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

beforeAll(async () => {
  await user.page.goto(`${url}tickets`);
  await grid.waitFor();
  await user.press('Tab');
});

test('10,000 tickets are one Tab stop, and few of them are rendered', async () => {
  await user.tabInto(grid);
  await user.press('Control+End');
  await user.isOn(user.find('button', 'Actions for ticket 1'));
  expect(await grid.getAttribute('aria-rowcount')).toBe('10001');
  expect(await focusedRow.getAttribute('aria-rowindex')).toBe('10001');
  expect(await grid.getByRole('row').count()).toBeLessThan(60);

  await user.press('PageUp', 'PageUp', 'ArrowUp');
  await expect.poll(isFocusInSight).toBe(true);
  await user.press('Shift+Tab');
  await user.isOn(user.find('button', 'Select urgent'));
});

test('a header sorts, and says so', async () => {
  await goToCell(0, 'Subject');
  await user.press('Enter');
  await user.hears(/Subject.*ascending/);
  expect(await header('Subject').getAttribute('aria-sort')).toBe('ascending');
  await user.press('ArrowDown');
  await user.isOn(user.find('link', 'Account is locked in room 102'));

  await goToCell(0, 'Priority');
  await user.press('Enter', 'Enter');
  await user.hears(/Priority.*descending/);
  await user.press('ArrowDown');
  await expect.poll(() => focused.innerText()).toBe('Urgent');

  await goToCell(0, 'No.');
  await user.press('Enter', 'Enter');
  await user.hears(/No\..*descending/);
});

test('selected tickets are closed together', async () => {
  await goToCell(1, 'Select');
  await user.press('Space', 'ArrowDown', 'ArrowDown', 'Space');
  await user.hears(/^2 .*selected/);
  await user.inspect('list-selected');
  await user.tabInto(user.find('toolbar', 'Selection'));
  await user.press('End', 'Enter');
  await user.hears('2 tickets closed');

  const tickets = await Promise.all([10000, 9999, 9998].map(id => call('GET', `tickets/${id}`)));
  expect(tickets.map(({ closed }) => closed)).toEqual([true, false, true]);
  expect(await grid.getByRole('row', { name: 'Printer on the third floor jams' }).innerText()).toContain('Closed');
  expect(await grid.getByRole('checkbox', { checked: true }).count()).toBe(0);
});

test('a priority is edited in its cell, and goes back if the server fails', async () => {
  const editor = user.find('combobox', 'Priority');
  await goToCell(1, 'Priority');
  await user.press('Enter');
  await user.isOn(editor);
  await user.inspect('list-editing');
  await user.press('ArrowDown', 'Enter');
  await user.hears('Ticket 10000 set to Urgent');
  expect((await call('GET', 'tickets/10000')).priority).toBe('Urgent');

  await user.press('F2');
  await user.isOn(editor);
  await user.press('ArrowUp', 'Escape');
  await expect.poll(() => focused.innerText()).toBe('Urgent');

  await makeServer('Down');
  await user.press('F2');
  await user.isOn(editor);
  await user.press('Home', 'Enter');
  await user.hears('Ticket 10000 was not set to Low');
  await expect.poll(() => focused.innerText()).toBe('Urgent');
  await makeServer('Normal');
});

test('a column is widened, and the numbers stay in sight as the rest scrolls', async () => {
  const before = await boxOf(header('Subject'));
  const numbers = await boxOf(header('No.'));
  await goToCell(0, 'Subject');
  await user.press(...Array<string>(20).fill('Shift+ArrowRight'));
  await expect.poll(async () => (await boxOf(header('Subject'))).width).toBeGreaterThan(before.width + 100);

  await user.press('ArrowDown', 'End');
  await expect.poll(async () => (await boxOf(header('Subject'))).x).toBeLessThan(before.x);
  expect((await boxOf(header('No.'))).x).toBeCloseTo(numbers.x, 0);
  await user.pressUntil('ArrowLeft', user.find('link', 'Printer on the third floor jams'));
  await expect.poll(async () => (await boxOf(focused)).x).toBeGreaterThanOrEqual(numbers.x + numbers.width);
});

test('a queue filters the table, together with the search, and is kept in the URL', async () => {
  const printers = tree.getByRole('treeitem', { name: 'Printers' });
  await user.tabInto(tree);
  await user.pressUntil('ArrowDown', tree.getByRole('treeitem', { name: 'Devices' }));
  await user.press('ArrowRight');
  await user.pressUntil('ArrowDown', printers);
  await user.press('Enter');
  await user.hears('910 tickets');
  await user.isOn(printers);
  expect(await grid.getAttribute('aria-rowcount')).toBe('911');
  await user.inspect('list-queue');

  await user.tabTo(user.find('searchbox'));
  await user.type('toner');
  await user.hears(/^1 ticket$/);
  expect(address()).toBe('/tickets?q=toner&queue=printers');

  await user.page.reload();
  await user.find('link', 'Printer needs more toner').waitFor();
  expect(await printers.getAttribute('aria-selected')).toBe('true');
});

test('the plan is put in order, and the server keeps that', async () => {
  const handle = plan.getByRole('listitem').filter({ hasText: 'Sort the inbox' }).getByRole('button');
  const reordered = ['Answer urgent tickets', 'Call Ana back', 'Sort the inbox', 'Order toner'];
  await handle.waitFor();
  await user.press('Tab');
  await user.tabTo(handle);
  await user.press('Space', 'ArrowDown', 'ArrowDown');
  await user.hears(/3 of 4/);
  await user.inspect('plan-lifted');
  await user.press('Space');
  await expect.poll(storedPlan).toEqual(reordered);
  await user.isOn(handle);

  await user.press('Space', 'ArrowUp', 'Escape');
  await user.hears(/cancel/i);
  await user.isOn(handle);
  const shown = await plan.getByRole('listitem').allInnerTexts();
  expect(shown.map(title => title.trim())).toEqual(reordered);
  expect(await storedPlan()).toEqual(reordered);
});
