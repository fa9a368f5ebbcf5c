import type { Request } from 'playwright';
import { beforeAll, expect, test } from 'vitest';
import { startDemo } from './demo.ts';

const printer = 'Printer on the third floor jams';
const requests: Request[] = [];
const { url, user, address, makeServer } = await startDemo();

const button = (name: string | RegExp) => user.find('button', name);
const link = (name: string) => user.find('link', name);
const heading = (name: string) => user.find('heading', name);
const field = (name: string) => user.find('textbox', name);
const grid = user.find('grid', 'Tickets');
const rows = async () => Number(await grid.getAttribute('aria-rowcount')) - 1;
const requestsTo = (path: string) => requests.filter(request => request.url().includes(`/api/${path}`));

/** Keeps matching requests from the server until the result is called, so that no step races a delay. */
async function hold(path: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>(resolve => (release = resolve));
  await user.page.route(
    ({ href }) => href.includes(`/api/${path}`),
    route => released.then(() => route.continue()),
  );
  return release;
}

/** Goes to the first row's link, from wherever the grid was left. */
async function goToLink(subject: string): Promise<void> {
  await user.tabInto(grid);
  await user.press('Control+Home', 'ArrowRight', 'ArrowRight');
  await user.isOn(link(subject));
}

beforeAll(async () => {
  user.page.on('request', request => requests.push(request));
  await user.page.goto(url);
});

test('the first Tab finds the skip link', async () => {
  await link(printer).waitFor();
  await user.press('Tab');
  await user.isOn(user.find('link', /^Skip/));
  await user.press('Enter');
  await user.isOn(user.find('main'));

  expect(address()).toBe('/tickets');
  expect(await link('Tickets').getAttribute('aria-current')).toBe('page');
  await user.inspect('list');
});

test('a slow request is announced, and then the count of its rows', async () => {
  await makeServer('Slow');
  await user.press('/');
  await user.type('mailbox');
  await user.hears(/^Loading/);
  await user.hears('907 tickets');
  await user.isOn(user.find('searchbox'));

  await makeServer('Normal');
  await user.type('');
  await user.hears('10,000 tickets');
});

test('deleting a row keeps focus in the list, and Undo brings the row back', async () => {
  await user.tabInto(grid);
  await user.press('Control+End', 'ArrowUp');
  await user.isOn(button('Actions for ticket 2'));
  await user.press('Enter');
  await user.isOn(user.find('menuitem', 'Close ticket'));
  await user.inspect('row-menu');
  // The narrow window of that check takes the row out of sight, which may have closed its menu.
  await user.press('Escape');
  await user.isOn(button('Actions for ticket 2'));
  await user.press('Enter');
  await user.isOn(user.find('menuitem', 'Close ticket'));
  await user.press('ArrowDown', 'Enter');
  await user.hears('Ticket 2 deleted');
  await user.isOn(button('Actions for ticket 1'));
  expect(await rows()).toBe(9_999);
  await user.inspect('undo-toast');

  await user.press('F6');
  await user.activate(button('Undo'));
  await user.hears('Ticket 2 restored');
  await expect.poll(rows).toBe(10_000);
  await user.isOn(button('Actions for ticket 1'));

  await user.press('Enter');
  await user.isOn(user.find('menuitem', 'Reopen ticket'));
  await user.press('Enter');
  await user.hears('Ticket 1 reopened');
});

test('a search is kept in the URL, and aborts the one before it', async () => {
  await user.press('/');
  await user.isOn(user.find('searchbox'));
  await user.type('unicorn');
  await user.hears('No tickets found');
  await user.inspect('list-empty');

  await hold('tickets?q=vpn&');
  await user.type('vpn');
  await expect.poll(() => requestsTo('tickets?q=vpn&')).toHaveLength(1);
  await user.type('printer');
  await user.hears('3 tickets');

  expect(requestsTo('tickets?q=vpn&')[0]!.failure()?.errorText).toBe('net::ERR_ABORTED');
  expect(address()).toBe('/tickets?q=printer');
  await user.isOn(user.find('searchbox'));
});

test('a ticket opens on its heading, and keeps its tab in the URL', async () => {
  expect(await link(printer).evaluate((link: HTMLAnchorElement) => link.pathname)).toBe('/tickets/10000');
  await goToLink(printer);
  await user.press('Enter');
  await user.isOn(heading(printer));
  await user.hears('Navigated to Ticket 10000');

  await user.activate(button('Attachment'));
  await user.page.getByText('There is none.').waitFor();
  await user.inspect('ticket');

  await user.tabTo(user.find('tab', 'Details'));
  await user.press('ArrowRight');
  await expect.poll(address).toBe('/tickets/10000?tab=activity');
  await user.isOn(user.find('tab', 'Activity'));
  await user.inspect('ticket-activity');
});

test('Back comes from the cache, and returns focus to the link', async () => {
  const before = requestsTo('tickets').length;
  await user.page.goBack();
  await user.isOn(link(printer));
  expect(await user.find('searchbox').inputValue()).toBe('printer');

  await user.page.goForward();
  await user.isOn(heading(printer));
  expect(await user.find('tab', 'Activity').getAttribute('aria-selected')).toBe('true');
  expect(requestsTo('tickets')).toHaveLength(before);
});

test('the edit dialog guards its changes, and searches the server for an assignee', async () => {
  await user.activate(button('Edit ticket'));
  await user.isOn(field('Subject'));
  await user.tabTo(user.find('combobox', 'Assignee'));
  await user.type('chloe');
  await user.find('option', /^Chloé Martin/).waitFor();
  await user.inspect('edit-dialog');
  await user.press('ArrowDown', 'Enter', 'Escape');

  await user.isOn(button('Keep editing'));
  await user.inspect('discard-prompt');
  await user.press('Enter');
  await user.isOn(user.find('combobox', 'Assignee'));

  await user.activate(button('Save'));
  await user.hears('Changes saved');
  await user.isOn(button('Edit ticket'));
  await user.page.getByText('Assigned to Chloé Martin').waitFor();
  await user.find('dialog').waitFor({ state: 'detached' });

  await user.press('e');
  await user.isOn(field('Subject'));
  await user.type('VPN drops every ten minutes');
  await user.press('Enter');
  await user.hears('Ticket 9997 already has this subject');
  await user.page.locator('form').getByText('Ticket 9997 already has this subject').waitFor();
  await user.press('Escape');
  await user.isOn(button('Keep editing'));
  await user.activate(button('Discard'));
  await user.isOn(button('Edit ticket'));
  await heading(printer).waitFor();
});

test('the help dialog lists the shortcuts', async () => {
  await user.press('ControlOrMeta+/');
  await user.find('dialog').getByText('New ticket', { exact: true }).waitFor();
  await user.inspect('shortcuts');
  await user.press('Escape');
  await user.isOn(button('Edit ticket'));
  await user.find('dialog').waitFor({ state: 'detached' });

  await user.press('n');
  await user.isOn(heading('New ticket'));
  expect(await link('New ticket').getAttribute('aria-current')).toBe('page');
  expect(await link('Tickets').getAttribute('aria-current')).toBeNull();
  await user.inspect('new-ticket');
});

test('the errors of the client, then of the server, lead to their fields', async () => {
  const summary = user.page.locator('a11y-error-summary :focus, a11y-error-summary:focus');
  await user.activate(button('Create ticket'));
  await expect.poll(() => summary.textContent()).toContain('There are 2 problems');
  await user.inspect('client-errors');

  await user.activate(user.find('link', /Enter a subject/));
  await user.isOn(field('Subject'));
  await user.type('Monitor flickers');
  await user.press('Tab');
  await user.type('ana@elsewhere.test');
  await user.press('Enter');

  await expect.poll(() => summary.textContent()).toContain('There is a problem');
  await user.inspect('server-errors');
  await user.activate(user.find('link', /Use an address at example.com/));
  await user.isOn(field('Your email'));
  expect(await field('Your email').inputValue()).toBe('ana@elsewhere.test');
  await user.type('ana@example.com');
});

test('an upload can be cancelled', async () => {
  await hold('attachments?name=wrong');
  await user.chooseFile('wrong.txt', 'text/plain');
  await user.activate(button('Cancel upload'));
  await user.hears('Upload cancelled');
  await user.isOn(user.page.locator('[type=file]'));
  await expect.poll(() => requestsTo('attachments')[0]!.failure()?.errorText).toBe('net::ERR_ABORTED');

  const release = await hold('attachments?name=log');
  await user.chooseFile('log.txt', 'text/plain');
  await user.find('progressbar', 'Uploading log.txt').waitFor();
  await user.inspect('uploading');
  release();
  await user.hears('log.txt attached');
});

test('leaving the form asks first', async () => {
  await user.activate(link('Cancel'));
  await user.isOn(button('Stay'));
  await user.inspect('leave-prompt');
  await user.press('Escape');

  await user.isOn(link('Cancel'));
  expect(address()).toBe('/new');
});

test('the form outlasts a server that is down', async () => {
  await makeServer('Down');
  await user.activate(button('Create ticket'));
  await user.hears('The ticket was not created');
  await user.isOn(button('Create ticket'));
  await user.inspect('save-failed');

  await makeServer('Normal');
  await user.press('Enter');
  await user.isOn(heading('Monitor flickers'));
  await user.hears('Ticket 10001 created');
  await user.activate(button('Attachment'));
  await user.page.getByText('log.txt', { exact: true }).waitFor();
});

test('the list fails after its retries, and "Try again" brings it back', async () => {
  await user.activate(button('Server: Normal'));
  await user.tabTo(user.find('radio', 'Normal'));
  await user.press('ArrowUp');
  await user.inspect('server-switch');
  await user.press('Escape');
  await user.isOn(button('Server: Down'));

  requests.length = 0;
  await user.activate(user.find('navigation', 'Main').getByRole('link', { name: 'Tickets' }));
  await user.isOn(heading('Tickets'));
  await user.tabTo(button('Try again'));
  expect(requestsTo('tickets')).toHaveLength(3);
  await user.hears('The request failed');
  // The plan's retries must be over too, or they would take turns with the list's on the flaky server.
  await button('Load the plan').waitFor();
  await user.inspect('list-failed');

  // The first attempt fails, and the retry gets through.
  await makeServer('Flaky');
  await user.press('Enter');
  await user.hears('10,001 tickets');
  await user.isOn(button('Select urgent'));
  expect(requestsTo('tickets')).toHaveLength(5);
  await goToLink('Monitor flickers');
});

test('so does a ticket, after the connection was lost', async () => {
  await makeServer('Normal');
  await user.page.route('**/api/tickets/10001', route => route.abort('connectionrefused'));
  await user.press('Enter');
  await user.isOn(heading('Ticket 10001'));
  await user.inspect('ticket-failed');

  await user.page.unroute('**/api/tickets/10001');
  await user.activate(button('Try again'));
  await user.isOn(user.find('tab', 'Details'));
  await heading('Monitor flickers').waitFor();
});

test.each(['nowhere', 'tickets/99999'])('/%s is not found', async path => {
  await user.page.goto(url + path);
  await heading('Page not found').waitFor();
  await user.inspect('not-found');

  await user.activate(link('See all tickets'));
  await user.isOn(heading('Tickets'));
});
