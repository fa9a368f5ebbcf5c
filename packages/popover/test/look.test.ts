import { PopoverConfiguration } from '@aurelia-a11y/popover';
import styles from '@aurelia-a11y/popover/styles.css?inline';
import { eventually, press, reachablePoint, render, skipIn } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, page } from 'vitest/browser';
import { button, useStyles } from './support.ts';

async function start(attributes = '') {
  useStyles(styles, '[data-closing] { --a11y-duration-short: 100s }');
  const { host, state } = await render(
    `<p style="text-align:center;margin-top:200px">
      <a11y-popover open.bind="open" ${attributes}><button au-slot="trigger">Filters</button><button>Go</button></a11y-popover>
    </p><button>After</button>`,
    { open: true },
    { register: [PopoverConfiguration] },
  );
  await expect.element(button('Go')).toHaveFocus();
  return { state, surface: host.querySelector<HTMLElement>('.a11y-popover')! };
}

test('while it fades it is gone for focus, presses and assistive technology, and then it is hidden', async () => {
  const { surface } = await start();
  await press('Escape');
  expect(surface.checkVisibility()).toBe(true);
  expect(page.getByRole('dialog').query()).toBeNull();
  expect(reachablePoint(surface)).toBeUndefined();
  await expect.element(button('Filters')).toHaveFocus();
  await press('Tab');
  await expect.element(button('After')).toHaveFocus();
  for (const animation of surface.getAnimations()) animation.finish();
  await expect.poll(() => surface.checkVisibility()).toBe(false);
});

test('it can be opened again while it fades', async () => {
  const { surface } = await start();
  await press('Escape', 'Enter');
  await expect.element(button('Go')).toHaveFocus();
  await expect.poll(() => surface.getAnimations()).toEqual([]);
  await expect.element(page.getByRole('dialog')).toBeVisible();
});

test('under reduced motion it goes at once', async context => {
  skipIn(context, ['firefox', 'webkit'], 'the driver cannot emulate reduced motion');
  const emulate = (value: string) =>
    cdp().send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value }] });
  await emulate('reduce');
  onTestFinished(async () => void (await emulate('')));
  const { surface, state } = await start();
  state.open = false;
  expect(surface.checkVisibility()).toBe(false);
});

test.each(['top', 'bottom', 'left', 'right'] as const)('on the %s, its arrow points at the trigger', async side => {
  const { surface } = await start(`arrow placement="${side}"`);
  await eventually(() => {
    const { left, right, top, bottom } = button('Filters').element().getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const inGap = { top: [x, top - 8], bottom: [x, bottom + 8], left: [left - 8, y], right: [right + 8, y] }[side];
    expect(document.elementFromPoint(inGap[0]!, inGap[1]!)).toBe(surface);
  });
});
