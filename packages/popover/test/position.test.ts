import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { eventually, reachablePoint, render } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

const options = { register: [PopoverConfiguration] };
const popover = (content = 'Text') =>
  `<a11y-popover open placement.bind="placement"><button au-slot="trigger">Open</button>${content}</a11y-popover>`;

function expectBoxes(check: (popup: DOMRect, trigger: DOMRect) => void): Promise<void> {
  return eventually(() =>
    check(
      page.getByRole('dialog').element().getBoundingClientRect(),
      page.getByRole('button').element().getBoundingClientRect(),
    ),
  );
}

test('no overflow, transform or z-index clips it, and it follows scrolling', async () => {
  const { host } = await render(
    `
    <div style="overflow: auto; transform: scale(1); height: 60px; padding-top: 30px; margin: 40px">${popover('<p>One</p><p>Two</p>')}<p style="height: 200px"></p></div>
    <div style="position: fixed; inset: 0; z-index: 9999"></div>`,
    {},
    options,
  );
  expect(reachablePoint(page.getByText('Two').element())).toBeDefined();
  host.firstElementChild!.scrollTop = 20;
  await expectBoxes((popup, trigger) =>
    expect([popup.left - trigger.left, popup.top - trigger.bottom].map(Math.round)).toEqual([0, 6]),
  );
});

test('it flips and shifts to stay in view, and scrolls when no side has room', async () => {
  const content = '<div css="width: 200px; height: ${height}px"></div>';
  const { state } = await render(
    `<div style="position: fixed; bottom: 60px; right: 0">${popover(content)}</div>`,
    { placement: 'bottom', height: 10 },
    options,
  );
  await expectBoxes((popup, trigger) => {
    expect(popup.top).toBeGreaterThan(trigger.bottom);
    expect(popup.right).toBeLessThan(innerWidth);
  });
  state.height = 5000;
  await expectBoxes((popup, trigger) => {
    expect(popup.bottom).toBeLessThan(trigger.top);
    expect(Math.round(popup.top)).toBe(8);
  });
  await expect.element(page.getByRole('dialog')).toHaveAttribute('data-side', 'top');
});

test('sides and edges mirror in a right-to-left page', async () => {
  const { state } = await render(
    `<div dir="rtl" style="text-align: center">${popover('A wide text')}</div>`,
    { placement: 'bottom-start' },
    options,
  );
  await expectBoxes((popup, trigger) => expect(Math.abs(popup.right - trigger.right)).toBeLessThan(1));
  state.placement = 'END';
  await expectBoxes((popup, trigger) => expect(popup.right).toBeLessThan(trigger.left));
});

test('it follows a trigger that the layout shifts, with no scrolling and no change of size', async () => {
  const { host } = await render(
    `<p style="height: 10px; margin: 0"></p><div style="margin: 0 40px">${popover()}</div>`,
    {},
    options,
  );

  for (const height of [12, 90, 40]) {
    host.querySelector('p').style.height = `${height}px`;
    await expectBoxes((popup, trigger) => expect(popup.top - trigger.bottom).toBeCloseTo(6, 0));
  }
});
