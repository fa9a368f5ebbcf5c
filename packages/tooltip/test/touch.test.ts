import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { click, render, skipIn } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp, page } from 'vitest/browser';

const tooltip = page.getByRole('tooltip');

async function start(control = '<button a11y-tooltip="Saves it" click.trigger="clicks = clicks + 1">Save</button>') {
  const { host, state } = await render(
    `<p style="margin:80px">${control}</p>`,
    { clicks: 0 },
    { register: [TooltipConfiguration] },
  );
  const element = host.querySelector<HTMLElement>('p > *')!;
  // Only Chromium's driver has touch. These are the events that a finger sends.
  const send = (type: string, init: PointerEventInit = {}) =>
    element.dispatchEvent(new PointerEvent(type, { pointerType: 'touch', bubbles: true, cancelable: true, ...init }));
  return { state, element, send };
}

function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('a long press shows it and clicks nothing, each time, and the next tap clicks and hides it', async () => {
  const { state, send } = await start();
  stopClock();
  for (const time of [500, 500, 100]) {
    send('pointerdown');
    vi.advanceTimersByTime(time);
    for (const type of ['pointerup', 'pointerleave', 'click']) send(type);
    vi.advanceTimersByTime(5000);
    expect([tooltip.elements().length, state.clicks]).toEqual(time === 500 ? [1, 0] : [0, 1]);
  }
});

test.each([
  ['moves', 'pointermove', { clientY: 30 }],
  ['scrolls', 'pointercancel', {}],
  ['lifts', 'pointerup', {}],
])('a finger that %s shows nothing', async (_, type, init) => {
  const { send } = await start();
  stopClock();
  send('pointerdown');
  send(type, init);
  vi.advanceTimersByTime(5000);
  expect(tooltip.query()).toBeNull();
});

test.each([
  ['<button a11y-tooltip="Saves it">Save</button>', false],
  ['<a href="#help" a11y-tooltip="Explains it">Help</a>', true],
  ['<input aria-label="Code" a11y-tooltip="On your card">', true],
])("on %s, the browser's own menu is allowed: %s", async (control, isAllowed) => {
  const { send } = await start(control);
  send('pointerdown');
  expect(send('contextmenu')).toBe(isAllowed);
});

test('a real long press shows it until the user presses elsewhere', async context => {
  skipIn(context, ['firefox', 'webkit'], 'the driver has no touch');
  const { state, element } = await start();
  const frame = frameElement!.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y } = element.getBoundingClientRect();
  const touchPoints = [{ x: frame.x + (x + 10) * scale, y: frame.y + (y + 10) * scale }];
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await expect.element(tooltip).toBeVisible();
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.element(tooltip).toBeVisible();
  await click({ x: 20, y: 300 });
  await expect.element(tooltip).not.toBeInTheDocument();
  expect(state.clicks).toBe(0);
});
