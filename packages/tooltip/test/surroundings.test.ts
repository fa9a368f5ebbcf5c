import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import styles from '@aurelia-a11y/tooltip/styles.css?inline';
import { click, enterFullscreen, hover, press, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, useStyles } from '../../popover/test/support.ts';

const options = { register: [TooltipConfiguration.customize({ delay: 0, arrow: true })] };
const tooltip = page.getByRole('tooltip');
const save = '<button a11y-tooltip="Saves it" style="margin:60px">Save</button>';

test('a click on it does not click the row around it', async () => {
  const { state } = await render(`<div click.trigger="opened = true">${save}</div>`, { opened: false }, options);
  await press('Tab');
  await click(tooltip);
  expect(state.opened).toBe(false);
});

test('it goes when its control is scrolled out of a box', async () => {
  const template = `<div tabindex="-1" style="overflow:auto;height:120px">${save}<p style="height:900px"></p></div>`;
  const { host } = await render(template, {}, options);
  await press('Tab');
  await expect.element(tooltip).toBeVisible();
  await settled();
  host.firstElementChild!.scrollTop = 400;
  await expect.element(tooltip).not.toBeInTheDocument();
});

test('it can be hovered in full screen, also where it would else stand outside that element', async () => {
  await render(
    `<div role="group" ref="stage"><button click.trigger="stage.requestFullscreen()">Enlarge</button>${save}</div>`,
    {},
    options,
  );
  await enterFullscreen(button('Enlarge'));
  await hover(button('Save'));
  await hover(tooltip);
  expect(document.fullscreenElement).toContainElement(tooltip.element());
});

test('a control can refuse the arrow, and no element is left once they have faded', async () => {
  useStyles(styles);
  const { host } = await render(
    `${save}<button a11y-tooltip="Ends" data-tooltip-arrow="false">Quit</button>`,
    {},
    options,
  );
  await press('Tab');
  await expect.element(tooltip).toHaveAttribute('data-arrow');
  await press('Tab');
  expect(tooltip.element()).toHaveTextContent('Ends');
  expect(tooltip.element()).not.toHaveAttribute('data-arrow');
  await press('Escape');
  await expect.poll(() => host.children.length).toBe(2);
});
