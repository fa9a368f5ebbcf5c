import { click, hover, press, settled, unhover } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { advance, button, shown, start, undo } from './support.ts';

test('a toast with an action stays, as does one with no end or a very distant one', async () => {
  const { toasts } = await start();
  toasts.show({ message: 'Action', action: undo(), duration: 100 });
  for (const duration of [0, Infinity, 2 ** 32]) toasts.show({ message: `${duration}`, duration });
  await advance(3_600_000);
  expect(shown()).toHaveLength(4);
});

function setHidden(hidden: boolean) {
  if (hidden) vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  else vi.restoreAllMocks();
  document.dispatchEvent(new Event('visibilitychange'));
}

const pauses: [string, () => unknown, () => unknown][] = [
  ['hover', () => hover(page.getByRole('group')), unhover],
  ['focus', () => press('F6'), () => press('F6')],
  ['a hidden page', () => setHidden(true), () => setHidden(false)],
];

test.each(pauses)('%s pauses the time, which then runs on from where it was', async (_, pause, resume) => {
  const { toasts } = await start();
  await press('Tab');
  toasts.show({ message: 'Saved', duration: 1000 });
  await advance(600);
  await pause();
  await advance(60_000);
  await resume();
  await settled();
  await advance(350);
  expect(shown()).toEqual(['Saved']);
  await advance(100);
  expect(shown()).toEqual([]);
});

test.each(pauses)('an endless toast, updated to a timed one during %s, closes on time', async (_, pause, resume) => {
  const { toasts } = await start();
  await press('Tab');
  const toast = toasts.show({ message: 'Saved', duration: Infinity });
  await pause();
  toast.update({ duration: 1000 });
  await advance(5000);
  await resume();
  await settled();
  await advance(950);
  expect(shown()).toEqual(['Saved']);
  await advance(100);
  expect(shown()).toEqual([]);
});

test('the others run on once the hovered toast is dismissed and the pointer has left', async () => {
  const { toasts } = await start();
  toasts.show({ message: 'Top', duration: 0 });
  toasts.show({ message: 'Bottom', duration: 1000 });
  await click(button('Dismiss notification').first());
  await hover(button('Save'));
  await advance(1100);
  expect(shown()).toEqual([]);
});
