import { IRouterEvents } from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { heading, link, renderApp, route, view } from './support.ts';

const fail = () => Promise.reject(new Error('Offline'));
const containerless = (name: string, template: string) =>
  CustomElement.define({ name, template, containerless: true }, class {});

test('a route with no title is announced by its own heading, whatever titles surround it', async () => {
  const untitled = (path: string, markup: string) => ({ path, component: view(markup) });
  const docs = view('<au-viewport></au-viewport>', {
    routes: [
      untitled('upgrading', '<h1>Upgrading</h1>'),
      untitled('minor', '<h2>Minor\n  <span aria-hidden="true">#</span></h2>'),
      untitled('empty', 'Text'),
      { ...untitled('maybe', '<h1>Maybe</h1>'), title: () => null },
      route('titled', 'Titled'),
    ],
  });
  const { router, heard } = await renderApp([route('', 'Home'), { path: 'docs', title: 'Docs', component: docs }]);
  for (const [path, title] of [
    ['docs/upgrading', 'Upgrading'],
    ['docs/minor', 'Minor'],
    ['docs/titled', 'Titled | Docs'],
    ['docs/maybe', 'Maybe'],
    ['docs/empty', 'Docs'],
  ] as const) {
    await router.load(path);
    await expect.poll(() => heard.at(-1)).toBe(`Navigated to ${title}`);
  }
  await router.load('docs/upgrading', { title: 'Given' });
  await expect.poll(() => heard.at(-1)).toBe('Navigated to Given');
});

test('with no main, the heading of a containerless view takes focus and is announced', async () => {
  const { router, heard } = await renderApp(
    [
      route('', 'Home'),
      { path: 'a', component: containerless('first-bare', '<p>Lead</p><h1>First</h1>') },
      { path: 'b', component: containerless('second-bare', '<section><h2>Second</h2></section>') },
    ],
    { main: '<h1>Site</h1><au-viewport></au-viewport>' },
  );
  for (const [path, name] of Object.entries({ a: 'First', b: 'Second' })) {
    await router.load(path);
    await expect.element(heading(name)).toHaveFocus();
    await expect.poll(() => heard.at(-1)).toBe(`Navigated to ${name}`);
  }
});

const errorCases = ['canLoad', 'loading'].flatMap(hook =>
  [true, false].flatMap(restores => ['at once', 'later'].map(when => ({ hook, restores, when }))),
);

test.for(errorCases)(
  'an app loads an error page $when after $hook fails (restoring: $restores), and what is shown is said',
  async ({ hook, restores, when }) => {
    const { router, container, heard, spoken } = await renderApp(
      [route(['', 'home'], 'Home'), route('bad', 'Bad', '', { [hook]: fail }), route('oops', 'Oops')],
      { start: 'home', router: { restorePreviousRouteTreeOnError: restores } },
    );
    const loadErrorPage = () => void router.load('oops').catch(() => {});
    container
      .get(IRouterEvents)
      .subscribe('au:router:navigation-error', () => (when === 'later' ? setTimeout(loadErrorPage) : loadErrorPage()));
    await expect(async () => router.load('bad')).rejects.toThrow();
    await expect.poll(() => heard).not.toEqual([]);
    await spoken();
    const shown = page.getByRole('heading').query()?.textContent;
    expect(heard.at(-1)).toBe(shown === 'Oops' ? 'Navigated to Oops' : 'The page could not be loaded!');
  },
);

test('a11y-current knows a route by its id and by a redirect', async () => {
  const { router } = await renderApp(
    [
      { ...route('', 'Home'), id: 'home' },
      { path: 'start', redirectTo: '' },
      { ...route('team', 'Team'), id: 'crew' },
    ],
    {
      nav: `<a load="route:home" a11y-current>Home</a><a href="start" a11y-current>Start</a>
        <a href="team" a11y-current>Team</a><a load="route:crew" a11y-current>Crew</a>`,
    },
  );
  const current = () => [...document.querySelectorAll('[aria-current=page]')].map(element => element.textContent);
  await expect.poll(current).toEqual(['Home', 'Start']);
  await router.load('team');
  expect(current()).toEqual(['Team', 'Crew']);
  await link('Home').click();
  await expect.poll(current).toEqual(['Home', 'Start']);
});
