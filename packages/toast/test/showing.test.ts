import { IMessages } from '@aurelia-a11y/core';
import { ToastConfiguration, type ToastOptions } from '@aurelia-a11y/toast';
import { settled, takeWarnings } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { advance, button, shown, start, undo } from './support.ts';

test('each kind has its own shape and name, and is spoken once', async () => {
  const { toasts, heard } = await start();
  for (const kind of ['info', 'success', 'warning', 'error'] as const) toasts.show({ message: 'Report', kind });
  toasts.show({ message: 'Archived', action: undo() });
  await advance(2000);

  expect(heard).toEqual([
    'Report',
    'Success: Report',
    'Warning: Report',
    'Error: Report!',
    'Archived. Press F6 for Undo.',
  ]);
  const region = page.getByRole('region', { name: 'Notifications' });
  const icons = region.getByRole('img').elements().slice(0, 4);
  expect(icons.map(icon => icon.ariaLabel)).toEqual(['Information', 'Success', 'Warning', 'Error']);
  expect(new Set(icons.map(icon => icon.innerHTML)).size).toBe(4);
  expect(region.element().querySelector('[aria-live],[role=alert],[role=status]')).toBeNull();
});

test('five are on screen, and a queued one gets its full time and is spoken when its turn comes', async () => {
  const { toasts, heard } = await start();
  const handles = [1, 2, 3, 4, 5, 6, 7].map(number => toasts.show({ message: `File ${number}` }));
  handles[5]!.dismiss();
  handles[6]!.update({ message: 'Last file' });
  await advance(4900);
  expect(shown()).toEqual(['File 1', 'File 2', 'File 3', 'File 4', 'File 5']);
  expect(heard).toEqual(shown());

  await advance(5000);
  expect([shown(), heard.slice(5)]).toEqual([['Last file'], ['Last file']]);
  await advance(200);
  expect(page.getByRole('region').query()).toBeNull();
});

test('an update is spoken if the words change, and does not bring back a toast that has gone', async () => {
  const { toasts, heard } = await start();
  const toast = toasts.show({ message: 'Publishing', duration: 0 });
  await advance(500);
  toast.update({ duration: 9000 });
  await advance(500);
  toast.update({ message: 'Published', kind: 'success' });
  await advance(500);
  expect(page.getByRole('group', { name: 'Success Published' }).element()).toBeVisible();

  toast.dismiss();
  toast.dismiss();
  toast.update({ message: 'Back' });
  await advance(500);
  expect([shown(), heard]).toEqual([[], ['Publishing', 'Success: Published']]);
});

test('clear() removes the shown and the queued, and what was not yet spoken stays silent', async () => {
  const { toasts, heard } = await start();
  for (let number = 1; number <= 7; number++) toasts.show({ message: `File ${number}` });
  toasts.clear();
  await advance(1000);
  expect([shown(), heard]).toEqual([[], []]);
});

test('what is on screen follows the messages', async () => {
  const { toasts, container } = await start();
  toasts.show({ message: 'Gespeichert' });
  container.get(IMessages).use({ toastRegion: 'Meldungen', toastDismiss: 'Schließen' });
  await settled();
  expect(page.getByRole('region', { name: 'Meldungen' }).element()).toContainElement(button('Schließen').element());
});

test('the settings give the time, the limit and the corner, with no stylesheet', async () => {
  const { toasts } = await start('', {
    register: [ToastConfiguration, ToastConfiguration.customize({ duration: 1000, limit: 1, placement: 'top-start' })],
  });
  toasts.show({ message: 'One' });
  toasts.show({ message: 'Two' });
  const { top, left } = page.getByRole('region').element().getBoundingClientRect();
  expect([shown(), top, left]).toEqual([['One'], 0, 0]);
  await advance(1100);
  expect(shown()).toEqual(['Two']);
});

test('the end corner is on the left in a right-to-left page', async ({ onTestFinished }) => {
  const { toasts } = await start();
  document.body.dir = 'rtl';
  onTestFinished(() => document.body.removeAttribute('dir'));
  toasts.show({ message: 'One' });
  const { bottom, left } = page.getByRole('region').element().getBoundingClientRect();
  expect([Math.round(bottom), left]).toEqual([innerHeight, 0]);
});

test('each bad option gives one warning, and only a bad message gives no toast', async () => {
  const { toasts } = await start('', { register: [] });
  const bad = [
    undefined,
    {},
    { message: {} },
    { message: 'Kind', kind: 'fatal' },
    { message: 'Time', duration: -1 },
    { message: 'Action', action: { label: 'Undo' } },
  ];
  for (const options of bad) {
    toasts.show(options as ToastOptions).update({});
    expect(takeWarnings()).toHaveLength(1);
  }
  expect(shown()).toEqual(['Kind', 'Time', 'Action']);
});

test('a stopped app shows no more', async () => {
  const { toasts, stop } = await start();
  toasts.show({ message: 'Saved' });
  await stop();
  toasts.show({ message: 'Late' });
  expect([shown(), vi.getTimerCount()]).toEqual([[], 0]);
});
