import { IMessages } from '@aurelia-a11y/core';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { eventually, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { advance, after, start } from './support.ts';

const idle = () => ({ work: undefined as unknown });
const plain = '<section a11y-busy.bind="work"></section>';
const busy = () => document.querySelector('section')!.getAttribute('aria-busy');

test('beside promise.bind, slow work is announced with its result and then its error', async () => {
  const { state, heard, host } = await start(
    `
    <section promise.bind="work" a11y-busy="value.bind: work; pending: Searching; done.bind: found; failed.bind: broke">
      <p pending>Wait</p><p then="rows">\${rows.length} rows</p><p catch="error">\${error.message}</p>
    </section>`,
    {
      work: Promise.resolve([0]),
      found: (rows: number[]) => `Found ${rows.length}`,
      broke: (error: Error) => `Sorry: ${error.message}`,
    },
  );

  state.work = after(1000, [1, 2]);
  await advance(900);
  expect([busy(), heard]).toEqual(['true', ['Searching']]);
  await advance(1000);
  await eventually(() => expect(host).toHaveTextContent('2 rows'));
  expect([busy(), heard]).toEqual([null, ['Searching', 'Found 2']]);

  Object.assign(state, { work: after(1000, new Error('Down')) });
  await advance(2000);
  await eventually(() => expect(host).toHaveTextContent('Down'));
  expect([busy(), heard.slice(2)]).toEqual([null, ['Searching', 'Sorry: Down!']]);
});

test.each<[string, () => unknown, string[]]>([
  ['quick work is silent', () => after(400), []],
  ['slow work is announced', () => after(1000), ['Loading', 'Loaded']],
  ['a quick failure is announced', () => after(10, new Error('Down')), ['The request failed!']],
  ['an error response is a failure', () => after(10, new Response(null, { status: 500 })), ['The request failed!']],
  ['a timeout is a failure', () => after(10, new DOMException('', 'TimeoutError')), ['The request timed out!']],
  ['an abort is silent', () => after(10, new DOMException('', 'AbortError')), []],
  ['a late abort has no outcome', () => after(1000, new DOMException('', 'AbortError')), ['Loading']],
  ['any thenable is followed', () => ({ then: (done: () => void) => setTimeout(done, 1000) }), ['Loading', 'Loaded']],
])('%s', async (_, work, expected) => {
  const { state, heard } = await start(plain, idle());
  state.work = work();
  expect(busy()).toBe('true');
  await advance(2000);
  expect([busy(), heard]).toEqual([null, expected]);
});

test('a replaced promise says nothing, whenever and however it ends', async () => {
  const { state, heard } = await start('<section a11y-busy="value.bind: work; done.bind: echo"></section>', {
    ...idle(),
    echo: (text: string) => text,
  });
  state.work = after(800, new Error('Old'));
  await advance(600);
  state.work = after(3000, 'Stale');
  state.work = after(1000, 'Fresh');
  await advance(900);
  expect(busy()).toBe('true');
  await advance(4000);
  expect([busy(), heard]).toEqual([null, ['Loading', 'Fresh']]);
});

test('a flag is announced as it falls, but not a promise that is dropped or whose element goes', async () => {
  const { state, heard } = await start('<section if.bind="shown" a11y-busy.bind="work"></section>', {
    work: false as unknown,
    shown: true,
  });
  state.work = true;
  await advance(1000);
  state.work = false;
  state.work = after(100, new Error('Dropped'));
  state.work = null;
  expect(busy()).toBeNull();
  state.work = after(1000, new Error('Gone'));
  state.shown = false;
  await settled();
  await advance(2000);
  expect(heard).toEqual(['Loading', 'Loaded']);
});

test('a failure is not announced again when a cached view returns', async () => {
  const { state, heard } = await start('<section if.bind="shown" a11y-busy.bind="work"></section>', {
    ...idle(),
    shown: true,
  });
  state.work = after(10, new Error('Down'));
  for (const shown of [false, true]) {
    await advance(1000);
    state.shown = shown;
    await settled();
  }
  await advance(1000);
  expect([busy(), heard]).toEqual([null, ['The request failed!']]);
});

test('several regions that load together speak once, in the chosen language', async () => {
  const { state, heard, container } = await start(plain.repeat(3), idle());
  container.get(IMessages).use({ workPending: 'Lädt', workDone: 'Geladen' });
  state.work = after(1000);
  await advance(2000);
  expect(heard).toEqual(['Lädt', 'Geladen']);
});

test('the delay can be set for the app and for an element, and empty text is silent', async () => {
  const template = `<p a11y-busy="value.bind: work; done: App"></p><p a11y-busy="value.bind: work; delay: 0; pending.bind: ''; done: Own"></p>`;
  const { state, heard } = await start(template, idle(), {
    register: [LoadingConfiguration.customize({ delay: 2000 })],
  });
  state.work = after(1000);
  await advance(3000);
  expect(heard).toEqual(['Own']);
});

test('focus stays in the region when loading removes the button that started it', async () => {
  await start(
    `
    <section aria-label="Orders" a11y-busy.bind="work"><button if.bind="!work" click.trigger="work = true">Try again</button> Orders</section>
    <button>Elsewhere</button>`,
    idle(),
  );
  await press('Tab', 'Enter');
  await eventually(() => expect(page.getByRole('region').element()).toHaveFocus());
});

test('a keeper around the region decides where focus goes', async () => {
  await start(
    `
    <ul a11y-busy.bind="false" a11y-focus-keeper>
      <li repeat.for="row of rows"><a href="#">\${row}</a><button click.trigger="rows.shift()">Remove \${row}</button></li>
    </ul>`,
    { rows: ['A', 'B'] },
    { register: [FocusConfiguration] },
  );
  page.getByRole('button', { name: 'Remove A' }).element().focus();
  await press('Enter');
  await eventually(() => expect(page.getByRole('button', { name: 'Remove B' }).element()).toHaveFocus());
});
