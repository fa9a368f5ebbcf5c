import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { gate, heading, link, renderApp, route, view } from './support.ts';

const home = (markup = '') => route('', 'Home', markup);

test('each navigation but the first moves focus once, to the first shown h1 in main or else main, and is announced', async () => {
  const { router, moves, spoken, heard } = await renderApp(
    [
      home(),
      { path: 'a', title: 'A', component: view('<h1 hidden>No</h1><h1>First</h1><h1>Second</h1>') },
      { path: 'bare', title: 'Bare', component: view('Text') },
      { path: 'untitled', component: view('<h1>Its heading</h1>') },
    ],
    { nav: '<h1>Site</h1><a href="a">A</a>' },
  );
  expect(await spoken()).toEqual([]);
  await press('Tab', 'Enter');
  await expect.poll(() => heard).toEqual(['Navigated to A']);
  expect(moves).toEqual(['A', 'First']);

  await router.load('bare', { historyStrategy: 'none' });
  await expect.element(page.getByRole('main')).toHaveFocus();
  await expect.poll(() => heard.at(-1)).toBe('Navigated to Bare');
  await router.load('untitled');
  await expect.poll(() => heard.at(-1)).toBe('Navigated to Its heading');
});

test('messages that come with a navigation wait until the new focus has been presented', async () => {
  const { router, container, heard } = await renderApp([home(), route('a', 'A')]);
  const announcer = container.get(IAnnouncer);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  announcer.announce('Saved');
  await router.load('a');
  await settled();
  announcer.announce('Sent');
  await vi.advanceTimersByTimeAsync(399);
  expect(heading('A').element()).toHaveFocus();
  expect(heard).toEqual([]);
  await vi.advanceTimersByTimeAsync(400);
  expect(heard).toEqual(['Saved', 'Sent', 'Navigated to A']);
});

test('required, optional and wildcard parameters, lazy routes, redirects and the fallback all arrive', async () => {
  const { router, moves } = await renderApp(
    [
      home(),
      route('ticket/:id', 'Required'),
      route('list/:page?', 'Optional'),
      route('files/*rest', 'Wildcard'),
      { path: 'lazy', component: Promise.resolve({ default: view('<h1>Lazy</h1>') }) },
      route('private', 'Private', '', { canLoad: () => 'login' }),
      route('login', 'Login'),
      route('missing', 'Missing'),
    ],
    { fallback: 'missing' },
  );
  const stops = {
    'ticket/1': 'Required',
    'ticket/2': 'Required',
    list: 'Optional',
    'list/2': 'Optional',
    'files/a/b': 'Wildcard',
    'files/a/c': 'Wildcard',
    lazy: 'Lazy',
    private: 'Login',
    nowhere: 'Missing',
  };
  for (const [path, name] of Object.entries(stops)) {
    await router.load(path);
    await expect.element(heading(name)).toHaveFocus();
  }
  expect(moves).toEqual(Object.values(stops));
});

test('a slow nested route announces loading, and focus moves once, into the finished view', async () => {
  const { passed, open } = gate();
  const parent = view('<button>Early</button><au-viewport></au-viewport>', {
    routes: [route('child', 'Child', '', { loading: () => passed })],
  });
  const start = home('<p a11y-focus-keeper="nav button"><a href="../parent/child" a11y-focus>Go</a></p>');
  const { moves, heard } = await renderApp([start, { path: 'parent', component: parent }], {
    nav: '<button>Near</button>',
    a11y: { loadingDelay: 0 },
    register: [FocusConfiguration],
  });
  await expect.element(link('Go')).toHaveFocus();
  await press('Enter');
  await expect.poll(() => heard).toEqual(['Loading page']);
  open();
  await expect.poll(() => heard).toEqual(['Loading page', 'Navigated to Child']);
  expect(moves).toEqual(['Child']);
});

test('of several quick navigations only the last takes focus and is announced', async () => {
  const { passed, open } = gate();
  const { router, moves, spoken } = await renderApp([
    home(),
    route('a', 'A', '', { loading: () => passed }),
    route('b', 'B'),
    route('c', 'C'),
  ]);
  for (const path of ['a', 'b', 'c']) void router.load(path);
  open();
  await expect.element(heading('C')).toHaveFocus();
  expect(moves).toEqual(['C']);
  await router.load('a');
  await router.load('b');
  await router.load('b?normalised=1');
  await expect.element(heading('B')).toHaveFocus();
  expect((await spoken()).filter(text => text !== 'Navigated to C')).toEqual(['Navigated to B']);
});

test('a search box that updates the query keeps focus and caret, in silence', async () => {
  const search = (query: string) => void router.load('list', { queryParams: { query } });
  const { router, spoken } = await renderApp(
    [route('list', 'List', '<input aria-label="Search" input.trigger="search($event.target.value)">', { search })],
    { start: 'list' },
  );
  await press('Tab');
  await userEvent.keyboard('ac{ArrowLeft}b');
  await expect.poll(() => router.routeTree.queryParams.get('query')).toBe('abc');
  expect(await spoken()).toEqual([]);
  expect(document.activeElement).toMatchObject({ value: 'abc', selectionStart: 2 });
});

test('a fragment is revealed, scrolled to and focused, on the first page, the same page and a new one', async () => {
  const long =
    '<p id="top">Top</p><div style="height: 2000px"></div><a11y-accordion-item title="More"><p id="a &quot;b">Deep</p></a11y-accordion-item>';
  const { router } = await renderApp([route('one', 'One', long), route('two', 'Two', long)], {
    start: 'one#top',
    register: [AccordionConfiguration],
  });
  await expect.element(page.getByText('Top')).toHaveFocus();
  for (const path of ['one', 'two']) {
    await router.load(path, { fragment: 'a "b' });
    await expect.element(page.getByText('Deep')).toHaveFocus();
    await expect.element(page.getByText('Deep')).toBeInViewport();
  }
  await router.load('one#gone');
  await expect.element(heading('One')).toHaveFocus();
});

test('options change or turn off focus and speech, and the innermost route that changed has the last word', async () => {
  const quiet = { a11y: { focus: false, announce: false } };
  const tabs = [
    { ...route('x', 'X'), data: quiet },
    { ...route('y', 'Y', '<h2>Own</h2>'), data: { a11y: { focus: () => 'h2', announce: 'Tab Y' } } },
  ];
  const { router, heard, spoken } = await renderApp(
    [
      home(),
      route('a', 'A', '<p class="lead">Lead</p>'),
      route('tabs', 'Tabs', '<au-viewport></au-viewport>', { routes: tabs }),
    ],
    {
      nav: '<a href="tabs/x">X</a>',
      a11y: { focus: '.lead', announce: ({ title }) => `Now ${title}` },
    },
  );
  await router.load('a');
  await expect.element(page.getByText('Lead')).toHaveFocus();
  await expect.poll(() => heard).toEqual(['Now A']);
  link('X').element().focus();
  await press('Enter');
  await expect.element(heading('X')).toBeVisible();
  expect(await spoken()).toEqual(['Now A']);
  expect(link('X').element()).toHaveFocus();
  await router.load('tabs/y');
  await expect.element(heading('Own')).toHaveFocus();
  await expect.poll(() => heard).toEqual(['Now A', 'Tab Y']);
});

test('with sibling viewports, one that stays as it was has no say', async () => {
  const { router } = await renderApp(
    [{ ...route('side', 'Side'), data: { a11y: { focus: false } } }, route('a', 'A'), route('b', 'B')],
    {
      main: '<main><au-viewport name="left"></au-viewport></main><aside><au-viewport name="right"></au-viewport></aside>',
      start: 'a@left+side@right',
    },
  );
  await router.load('b@left+side@right');
  await expect.element(heading('B')).toHaveFocus();
});

test('a view that places focus itself keeps it, and with no main the new view takes it', async () => {
  const { router, moves } = await renderApp(
    [home(), route('form', 'Form', '<button a11y-focus>Own</button>'), route('plain', 'Plain')],
    {
      main: '<h1>Site</h1><au-viewport></au-viewport>',
      register: [FocusConfiguration],
    },
  );
  await router.load('form');
  await settled();
  await router.load('plain');
  await expect.poll(() => moves).toEqual(['Own', 'Plain']);
});

test('bad options and a missing router each give one warning', async () => {
  const { router } = await renderApp([home(), { ...route('a', 'A'), data: { a11y: { focus: 3 } } }], {
    a11y: { loadingDelay: -1 },
  });
  await router.load('a');
  await expect.element(heading('A')).toHaveFocus();
  await render('', {}, { register: [A11yRouterConfiguration] });
  expect(takeWarnings()).toEqual([
    expect.stringContaining('loadingDelay'),
    expect.stringContaining('focus of data.a11y'),
    expect.stringContaining('RouterConfiguration'),
  ]);
});
