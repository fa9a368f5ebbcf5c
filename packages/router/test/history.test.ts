import { FocusConfiguration } from '@aurelia-a11y/focus';
import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { heading, link, renderApp, route } from './support.ts';

const current = () =>
  [...document.querySelectorAll('[aria-current]')].map(element => `${element.textContent} ${element.ariaCurrent}`);

test.for(['push-state', 'hash'] as const)(
  'in %s mode, Back returns focus to the link that was followed, and Forward to the heading',
  async mode => {
    const items = { ids: [1, 2, 2] };
    const { heard, container } = await renderApp(
      [
        route(
          'list',
          'List',
          '<p a11y-focus-keeper="h1"><a repeat.for="id of items.ids" load.bind="\'../ticket/\' + id">Open</a></p>',
          { items },
        ),
        route('ticket/:id', 'Ticket', '<p a11y-focus-keeper="h1"><button>Reply</button></p>'),
      ],
      {
        history: mode,
        start: 'list',
        nav: '<a load="list" a11y-current>All</a><a href="ticket/2" a11y-current>Two</a>',
        register: [FocusConfiguration, ModalDialogConfiguration],
      },
    );
    expect(current()).toEqual(['All page']);
    await link('Open').last().click();
    await expect.element(heading('Ticket')).toHaveFocus();
    expect(current()).toEqual(['Two page']);

    page.getByRole('button', { name: 'Reply' }).element().focus();
    items.ids = [3, 1, 2, 2];
    history.back();
    await expect.element(link('Open').nth(3)).toHaveFocus();
    await expect.poll(() => heard.at(-1)).toBe('Navigated to List');
    history.forward();
    await expect.element(heading('Ticket')).toHaveFocus();

    // With a dialog open, and the link gone.
    items.ids = [];
    const answer = container.get(IPrompts).confirm({ title: 'Delete?' });
    await expect.element(page.getByRole('button', { name: 'Cancel' })).toBeVisible();
    history.back();
    expect(await answer).toBe(false);
    await expect.element(heading('List')).toHaveFocus();
  },
);

test('a11y-current follows aliases, parameters, queries, nested routes, changed links and refusals', async () => {
  const { router, state } = await renderApp(
    [
      route(['', 'home'], 'Home'),
      route('ticket/:id', 'Ticket'),
      route('closed', 'Closed', '', { canLoad: () => false }),
      route('settings', 'Settings', '<a href="mail" a11y-current>Mail</a><au-viewport></au-viewport>', {
        routes: [route(['', 'general'], 'General'), route('mail', 'Mail')],
      }),
    ],
    {
      nav: `
      <a href="home" a11y-current>Home</a><a href="home?mine=1" a11y-current>Mine</a><a href="closed" a11y-current>Closed</a>
      <a href="ticket/\${id}" a11y-current>Ticket</a><a href="https://example.com/home" a11y-current>Elsewhere</a>
      <a href="settings" a11y-current>Settings</a><a href="settings" a11y-current="section">Section</a>`,
      state: { id: 1 },
    },
  );
  expect(current()).toEqual(['Home page']);
  const expected = {
    'home?mine=1': ['Home page', 'Mine page'],
    closed: ['Home page', 'Mine page'],
    settings: ['Settings page', 'Section page'],
    'settings/mail': ['Section true', 'Mail page'],
    'ticket/1': ['Ticket page'],
    'ticket/12': [],
  };
  for (const [path, links] of Object.entries(expected)) {
    await router.load(path);
    expect(current(), path).toEqual(links);
  }
  Object.assign(state, { id: 12 });
  await expect.poll(current).toEqual(['Ticket page']);
});
