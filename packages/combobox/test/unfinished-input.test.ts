import { press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { combobox, expectActive, expectExpanded, start } from './support.ts';

const cities = ['Berlin', 'Bern', 'New York', 'Newcastle', 'Oslo'];

async function startForm(options: unknown, attributes = '') {
  const sent: unknown[] = [];
  const send = (event: SubmitEvent) => void sent.push(new FormData(event.target as HTMLFormElement).get('city'));
  const app = await start(
    `<form submit.trigger="send($event)">
      <a11y-combobox label="City" name="city" options.bind="options" value.bind="value" ${attributes}></a11y-combobox>
      <button>Send</button>
    </form>`,
    { options, send, value: null as string | null },
  );
  return { ...app, sent };
}

async function startServer(debounce = 60_000) {
  const requests: (PromiseWithResolvers<string[]> & { query: string; signal: AbortSignal })[] = [];
  const find = (query: string, signal: AbortSignal) => {
    requests.push({ query, signal, ...Promise.withResolvers<string[]>() });
    return requests.at(-1)!.promise;
  };
  return { ...(await startForm(find, `debounce="${debounce}"`)), requests };
}

function fill(text: string, types = ['input', 'change']) {
  const input = combobox.element() as HTMLInputElement;
  input.value = text;
  for (const type of types) input.dispatchEvent(new Event(type, { bubbles: true }));
}

test.each([
  ['Tab', 60_000],
  ['Tab', 0],
  ['Enter', 60_000],
  ['Escape}{Tab', 0],
])('a name and {%s} before the answer is the value once it comes (debounce %i)', async (keys, debounce) => {
  const { state, requests } = await startServer(debounce);
  await userEvent.keyboard(`{Tab}oslo{${keys}}`);
  await expectExpanded(false);
  await expect.element(combobox).toHaveValue('oslo');
  expect(requests.filter(({ signal }) => !signal.aborted).map(({ query }) => query)).toEqual(['oslo']);
  requests.at(-1)!.resolve(['Oslo', 'Oslo Airport']);
  await expect.element(combobox).toHaveValue('Oslo');
  expect(state.value).toBe('Oslo');
  await expectExpanded(false);
});

test('a submit waits for that answer', async () => {
  const { requests, sent } = await startServer();
  await userEvent.keyboard('{Tab}Oslo{Tab}{Enter}');
  expect(sent).toEqual([]);
  requests[0].resolve(['Oslo']);
  await expect.poll(() => sent).toEqual(['Oslo']);
});

test('so does a submit by script, while the user is still typing', async () => {
  const { requests, sent, host } = await startServer();
  await userEvent.keyboard('{Tab}Oslo');
  host.querySelector('form')!.requestSubmit();
  expect(sent).toEqual([]);
  await expect.poll(() => requests.at(-1)?.query).toBe('Oslo');
  requests.at(-1)!.resolve(['Oslo']);
  await expect.poll(() => sent).toEqual(['Oslo']);
});

test('a submit by script takes free text that is still being typed', async () => {
  const { sent, host } = await startForm(cities, 'free-text');
  await userEvent.keyboard('{Tab}Narvik');
  host.querySelector('form')!.requestSubmit();
  expect(sent).toEqual(['Narvik']);
});

test('a failure of that answer is spoken, and the text gives way to the value', async () => {
  const { requests, spoken } = await startServer();
  await userEvent.keyboard('{Tab}Oslo{Tab}');
  requests[0].reject(new Error('Offline'));
  await expect.poll(() => spoken).toContain('The options could not be loaded.');
  await expect.element(combobox).toHaveValue('');
});

test.each(['typing', 'a value from the app', 'a reset', 'stopping'])('%s ends the wait', async cause => {
  const { state, requests, host, stop } = await startServer();
  await userEvent.keyboard('{Tab}Oslo{Tab}');
  if (cause === 'typing') await press('Shift+Tab', 'b');
  else if (cause === 'a reset') host.querySelector('form')!.reset();
  else if (cause === 'stopping') await stop();
  else state.value = 'Bern';
  await expect.poll(() => requests[0].signal.aborted).toBe(true);
  requests[0].resolve(['Oslo']);
  await settled();
  expect(state.value).not.toBe('Oslo');
});

test.each([[['input', 'change']], [['change']], [['input']]])('a form filler that fires %j sets it', async types => {
  const { state } = await startForm(cities);
  fill('Oslo', types);
  await settled();
  expect(state.value).toBe('Oslo');
  await expectExpanded(false);
});

test("a form filler's text is looked up on a server, gives way if unknown, and clears if empty", async () => {
  const { state, requests } = await startServer();
  fill('Oslo');
  requests[0].resolve(['Oslo']);
  await expect.poll(() => state.value).toBe('Oslo');
  fill('Atlantis');
  requests[1].resolve([]);
  await expect.element(combobox).toHaveValue('Oslo');
  fill('');
  expect(state.value).toBeNull();
  await expect.element(page.getByRole('combobox', { expanded: false })).toHaveValue('');
});

test('Enter with no option active closes the list, keeps the text and submits nothing', async () => {
  const { state, sent } = await startForm(cities);
  await userEvent.keyboard('{Tab}osl{Enter}');
  await expectExpanded(false);
  await expect.element(combobox).toHaveValue('osl');
  expect([state.value, sent]).toEqual([null, []]);
});

test('select-only: Space after letters chooses, unless an option goes on with a space', async () => {
  const { state } = await startForm(cities, 'select-only');
  await press('Tab', 'b', 'Space');
  await expectExpanded(false);
  expect(state.value).toBe('Berlin');
  await press('n', 'e', 'w', 'Space', 'y');
  await expectActive('New York');
  expect(state.value).toBe('Berlin');
});
