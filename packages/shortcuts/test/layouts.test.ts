import { click, press } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { send, start } from './support.ts';

const g = { key: 'g', code: 'KeyG' };

function useMac() {
  const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  onTestFinished(() => platform.mockRestore());
}

function useFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('Hebrew, Greek and Mac keys run what their users mean', async () => {
  useMac();
  const { add, taken } = await start('');
  for (const keys of ['w', 'q', 'Alt+1', '[', 'Alt+5', 'Alt+e']) add(keys);
  send({ key: "'", code: 'KeyW' });
  send({ key: ';', code: 'KeyQ' });
  send({ key: '¡', code: 'Digit1', altKey: true });
  send({ key: '[', code: 'Digit5', altKey: true });
  send({ key: 'Dead', code: 'KeyE', altKey: true, keyCode: 229 });
  expect(taken()).toEqual(['w', 'q', 'Alt+1', '[', 'Alt+e']);
});

test('what Option writes reaches a field, even past a shortcut that runs in fields', async () => {
  useMac();
  const { add, taken } = await start('<input aria-label="Mail">');
  for (const keys of ['Alt+l', 'Alt+s', 'Alt+e', 'Alt+1']) add(keys, keys, { inFields: true });
  await press('Tab');
  expect(send({ key: '@', code: 'KeyL', altKey: true })).toBe(true);
  expect(send({ key: 'ś', code: 'KeyS', altKey: true })).toBe(true);
  expect(send({ key: 'Dead', code: 'KeyE', altKey: true })).toBe(true);
  send({ key: '¡', code: 'Digit1', altKey: true });
  expect(taken()).toEqual(['Alt+1']);
});

test('a shortcut that begins a longer one runs only once that is ruled out', async () => {
  const { add, taken } = await start('');
  for (const keys of ['g', 'g a', 'a', 'x']) add(keys);
  useFakeTimers();
  for (const key of 'gagx') send({ key });
  expect(taken()).toEqual(['g a', 'g', 'x']);

  send(g);
  expect(taken()).toEqual([]);
  vi.advanceTimersByTime(1500);
  send({ key: 'a' });
  expect(taken()).toEqual(['g', 'a']);
});

test('a waiting shortcut is dropped by Escape, a click, a move to a field, and its own disposal', async () => {
  const { add, taken, host } = await start('<input aria-label="Text">');
  const short = add('g');
  add('g a');
  const field = host.querySelector('input')!;
  useFakeTimers();
  for (const interrupt of [
    () => send({ key: 'Escape' }),
    () => host.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true })),
    () => field.focus(),
    () => short.dispose(),
  ]) {
    field.blur();
    send(g);
    interrupt();
    vi.advanceTimersByTime(1500);
    expect(taken()).toEqual([]);
  }
});

test('when a waiting shortcut focuses a field, the key that ended the wait is typed there', async () => {
  const { add, taken } = await start('<button>Page</button><input aria-label="Search" a11y-shortcut="s">');
  for (const keys of ['s a', 'x']) add(keys);
  await press('Tab', 's', 'x');
  await expect.element(page.getByRole('textbox')).toHaveValue('x');
  expect(taken()).toEqual([]);
});

test('the recorder refuses what would run another shortcut, and saves keys that hold on both layouts', async () => {
  const { add, shortcuts, taken } = await start('<button>Page</button>');
  add('a', 'Archive');
  add('w', 'Write');
  const closed = shortcuts.showHelp();
  await click(page.getByRole('button', { name: 'Change Archive' }));
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  send({ key: "'", code: 'KeyW' });
  await expect.element(page.getByRole('listitem').getByText("' is already used for “Write”")).toBeVisible();
  send({ key: 'л', code: 'KeyK', ctrlKey: true });
  expect(shortcuts.choices.remapped).toEqual({ a: 'Control+k' });
  await press('Escape');
  await closed;
  send({ key: 'л', code: 'KeyK', ctrlKey: true });
  send({ key: 'k', code: 'KeyK', ctrlKey: true });
  expect(taken()).toEqual(['Archive', 'Archive']);
});
