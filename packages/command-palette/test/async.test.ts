import type { Command } from '@aurelia-a11y/command-palette';
import { click, press, takeWarnings } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { expectActive, field, listed, openByKeys, palette } from './support.ts';

/** An open palette whose server answers when the test says so. */
async function remote() {
  const calls = new Map<string, PromiseWithResolvers<Command[]> & { signal: AbortSignal }>();
  const source = (query: string, signal: AbortSignal) => {
    calls.set(query, { ...Promise.withResolvers<Command[]>(), signal });
    return calls.get(query)!.promise;
  };
  const app = await palette(() => source, { attributes: 'debounce="20"' });
  async function call(query: string) {
    await expect.poll(() => calls.has(query)).toBe(true);
    const found = calls.get(query)!;
    calls.delete(query);
    return { ...found, answer: (...labels: string[]) => found.resolve(labels.map(label => app.command(label))) };
  }
  expect(calls.size, 'calls while it is closed').toBe(0);
  await openByKeys();
  return { ...app, call };
}

test('of results that arrive late the first is active, and Enter runs it once', async () => {
  const { call, ran, said } = await remote();
  await press('a');
  const { answer } = await call('a');
  await expect.element(page.getByText('Loading commands…').first()).toBeVisible();
  answer('One', 'Two', 'Three');
  await expectActive('One');
  await expect.poll(() => said).toContain('3 results available');
  await press('Enter');
  await expect.poll(() => ran).toEqual(['One']);
});

test('the function is called once for each opening', async () => {
  const { state } = await palette(command => vi.fn(() => [command('Save')]));
  for (const openings of [1, 2]) {
    await openByKeys();
    await expectActive('Save');
    expect(state.commands).toHaveBeenCalledTimes(openings);
    await press('Escape');
  }
});

test('an older query is aborted and its answer ignored, and closing aborts the last', async () => {
  const { call } = await remote();
  const old = await call('');
  await press('a');
  (await call('a')).answer('New');
  old.answer('Old');
  await expectActive('New');
  expect([old.signal.aborted, listed()]).toEqual([true, ['New']]);
  await press('b');
  const last = await call('ab');
  await press('Escape');
  expect(last.signal.aborted).toBe(true);
});

test('an early Enter waits for the results of what was typed', async () => {
  const { call, ran } = await remote();
  (await call('')).answer('Delete all');
  await expectActive('Delete all');
  await press('s', 'Enter');
  (await call('s')).answer('Save');
  await expect.poll(() => ran).toEqual(['Save']);
});

test('typing on takes an early Enter back', async () => {
  const { call, state } = await remote();
  await press('s', 'Enter', 'e');
  (await call('se')).answer('Send');
  await expectActive('Send');
  expect(state.open).toBe(true);
});

test('a failure is shown and spoken, and Enter or the button tries again', async () => {
  const { call, said } = await remote();
  const retry = page.getByRole('button', { name: 'Retry' });
  (await call('')).reject(new Error('Offline'));
  await expect.poll(() => said).toContain('The commands could not be loaded.');
  await press('Enter');
  (await call('')).resolve({} as never);
  await expect.element(retry).toBeVisible();
  expect(takeWarnings()).toEqual([expect.stringContaining('commands function of a11y-command-palette')]);
  await click(retry);
  (await call('')).answer('Save');
  await expectActive('Save');
  await expect.element(field).toHaveFocus();
});
