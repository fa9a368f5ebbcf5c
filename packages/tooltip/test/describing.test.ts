import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { expectAccessible, press, render, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

const options = { register: [TooltipConfiguration] };
const tooltip = page.getByRole('tooltip');
const button = page.getByRole('button');

test('it describes its control before it is shown, with no element, and follows the text', async () => {
  const { state, host } = await render(
    '<button a11y-tooltip.bind="text">Copy</button>',
    { text: 'Copies the link' },
    options,
  );
  await expect.element(button).toHaveAccessibleDescription('Copies the link');
  expect(host.querySelectorAll('*')).toHaveLength(1);
  await press('Tab');
  await expect.element(button).toHaveAttribute('aria-describedby', tooltip.element().id);
  state.text = 'Copied';
  await expect.element(tooltip).toHaveTextContent('Copied');
  state.text = '';
  await expect.element(tooltip).not.toBeInTheDocument();
  await expect.element(button).not.toHaveAccessibleDescription();
});

test("it adds to the author's description, and stays out of a label's text", async () => {
  const template =
    '<label>Code <input aria-describedby="hint" a11y-tooltip.bind="text"></label><p id="hint">Six digits.</p>';
  const { state } = await render(template, { text: 'On your card' }, options);
  const field = page.getByRole('textbox', { name: 'Code', exact: true });
  await expect.element(field).toHaveAccessibleDescription('Six digits. On your card');
  await press('Tab');
  await expect.element(tooltip).toBeVisible();
  await expect.element(field).toHaveAccessibleDescription('Six digits. On your card');
  state.text = '';
  await expect.element(field).toHaveAttribute('aria-describedby', 'hint');
});

test('it names a control that has no name, and never repeats a name', async () => {
  const { state } = await render(
    `
    <button a11y-tooltip.bind="text"><span aria-hidden="true">★</span></button>
    <button a11y-tooltip="Share" aria-label="Share"><svg width="8" height="8"></svg></button>
    <button a11y-tooltip="Opens a window"><img alt="Print"></button>`,
    { text: 'Star' },
    options,
  );
  await press('Tab');
  await expect.element(tooltip).toBeVisible();
  state.text = 'Unstar';
  await expect.element(page.getByRole('button', { name: 'Unstar' })).not.toHaveAccessibleDescription();
  await expect.element(page.getByRole('button', { name: 'Share' })).not.toHaveAccessibleDescription();
  await expect.element(page.getByRole('button', { name: 'Print' })).toHaveAccessibleDescription('Opens a window');
});

test('on a wrapper it describes the control inside, and it breaks no list or tab list', async () => {
  const { host } = await render(
    `
    <ul><li a11y-tooltip="Saves it"><button>Save</button></li></ul>
    <div role="tablist" aria-label="Views"><button role="tab" a11y-tooltip="As rows">List</button></div>`,
    {},
    options,
  );
  await press('Tab');
  await expect.element(button).toHaveAccessibleDescription('Saves it');
  await press('Tab');
  await expect.element(tooltip).toHaveTextContent('As rows');
  await expectAccessible(host, { disable: ['target-size'] });
});

test('an element that takes no focus, and a bad option, each give one warning', async () => {
  await render(
    '<span a11y-tooltip="Hint">Text</span>',
    {},
    { register: [TooltipConfiguration.customize({ delay: -1 })] },
  );
  expect(takeWarnings()).toEqual([expect.stringContaining('delay'), expect.stringContaining('tabindex="0"')]);
});
