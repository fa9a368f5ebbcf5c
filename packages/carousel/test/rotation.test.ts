import { recordAnnouncements } from '@aurelia-a11y/testing';
import { click, drag, hover, press, settled, unhover } from '@tools/test-kit';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { button, expectShown, start, viewport } from './support.ts';

/** So long that only `wait` lets it pass. */
const interval = 600_000;
const autoplay = `autoplay="${interval}"`;

beforeEach(async () => {
  await unhover();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Lets the time of one slide pass for each name, which is then shown. */
async function expectRotation(...names: string[]): Promise<void> {
  for (const name of names) {
    vi.advanceTimersByTime(interval);
    await settled();
    await expectShown(name);
  }
}

test('it rotates in silence, and without loop stops at the last slide', async () => {
  const { container } = await start(autoplay);
  const announced = recordAnnouncements(container);
  await expectRotation('B', 'C', 'C');
  expect(announced).toEqual([]);
  await click(button('Start rotation'));
  await expectRotation('A');
});

test('it waits under the pointer and in a hidden tab, and a click pauses it', async () => {
  await start(`${autoplay} loop`, { index: 2 });
  await hover(viewport);
  await expectRotation('C');
  await unhover();
  await expectRotation('A');
  const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  document.dispatchEvent(new Event('visibilitychange'));
  await expectRotation('A');
  hidden.mockRestore();
  await click(button('Pause rotation'));
  await click(button('After'));
  await expectRotation('A');
  await expect.element(button('Start rotation')).toBeVisible();
});

test('focus stops it, until the user starts it again', async () => {
  await start(autoplay);
  await press('Tab', 'Tab');
  await expect.element(button('Pause rotation')).toHaveFocus();
  await expectRotation('A');
  await press('Tab');
  button('After').element().focus();
  await expectRotation('A');
  button('Start rotation').element().focus();
  await press('Enter');
  await expectRotation('B');
});

test('a slide that was dragged to stays while the pointer is inside', async () => {
  await start(autoplay);
  const { x, y } = viewport.element().getBoundingClientRect();
  await drag({ x: x + 250, y: y + 50 }, { x: x + 50, y: y + 50 });
  await expectRotation('B', 'B');
});

test('under reduced motion it starts only on request', async () => {
  const preference = Object.assign(new EventTarget(), { matches: true }) as MediaQueryList;
  vi.spyOn(window, 'matchMedia').mockReturnValue(preference);
  await start(autoplay);
  await expectRotation('A');
  await click(button('Start rotation'));
  await expectRotation('B');
});
