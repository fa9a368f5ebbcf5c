import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { bar, expectFocus, expectVisits, start } from './support.ts';

const register = [
  ComboboxConfiguration,
  MenuConfiguration,
  ModalDialogConfiguration,
  NumberFieldConfiguration,
  PopoverConfiguration,
  SliderConfiguration,
  ToggleConfiguration,
  TooltipConfiguration,
];

const menu = `<a11y-menu><button au-slot="trigger">More</button>
  <a11y-menu-item>Print</a11y-menu-item><a11y-menu-item>Share</a11y-menu-item></a11y-menu>`;

test('arrows pass through toggle groups and tooltips, and choose nothing', async () => {
  const { state } = await start(
    bar(`<button a11y-tooltip="Takes it back">Undo</button>
      <a11y-toggle-group aria-label="Side" value.bind="side" required>
        <button a11y-toggle="left">Left</button><button a11y-toggle="right">Right</button>
      </a11y-toggle-group>`),
    { side: 'right' },
    { register },
  );
  await expectVisits('Tab', 'Undo');
  await expect.element(page.getByRole('tooltip')).toBeVisible();
  await expectVisits('ArrowRight', 'Left', 'Right', 'Undo', 'Left');
  expect(state.side).toBe('right');
  await press('Space');
  expect(state.side).toBe('left');
  await expectVisits('Tab', 'After');
});

test('a menu and a popover keep their own keys and Tab order', async () => {
  await start(
    bar(`${menu}<a11y-popover label="Link"><button au-slot="trigger">Link</button>
      <button>Open</button><button>Copy</button></a11y-popover>`),
    {},
    { register },
  );
  await press('Tab');
  await expectVisits('ArrowDown', 'Print');
  await expectVisits('End', 'Share');
  await expectVisits('ArrowRight', 'Share');
  await expectVisits('Escape', 'More');
  await expectVisits('ArrowRight', 'Link');
  await expectVisits('Enter', 'Open');
  await expectVisits('ArrowRight', 'Open');
  await expectVisits('Tab', 'Copy');
  await expectVisits('Escape', 'Link');
  await expectVisits('ArrowRight', 'More');
});

test('in a column, Down passes a menu button, and Tab a number field', async () => {
  const { state } = await start(
    bar(
      `${menu}<a11y-number-field label="Size" value.bind="size"></a11y-number-field><button>B</button>`,
      'orientation="vertical"',
    ),
    { size: 12 },
    { register },
  );
  await expectVisits('Tab', 'More');
  await expectVisits('ArrowDown', 'Size', 'Size');
  expect(state.size).toBe(11);
  await expectVisits('Tab', 'B');
  await expectVisits('ArrowDown', 'More');
  await expectVisits('Enter', 'Print');
});

test('a number field and comboboxes work, and their helper buttons are passed over', async () => {
  const { state } = await start(
    bar(`<a11y-number-field label="Size" value.bind="size"></a11y-number-field>
      <a11y-combobox label="Font" options.bind="fonts" value.bind="font"></a11y-combobox>
      <a11y-combobox label="Code" options.bind="fonts" select-only></a11y-combobox><button>B</button>`),
    { size: 12, fonts: ['Mono', 'Serif'], font: null },
    { register },
  );
  await press('Tab', 'ArrowUp', 'End');
  await expectVisits('ArrowRight', 'Font');
  await press('s');
  await expect.element(page.getByRole('option', { name: 'Serif' })).toBeVisible();
  await expectVisits('ArrowRight', 'Font');
  await press('ArrowDown', 'Enter', 'End');
  await expectVisits('ArrowRight', 'Code', 'B');
  expect(state).toMatchObject({ size: 13, font: 'Serif' });
  await expectVisits('Tab', 'After');
});

test('Left leads through the chips of a combobox, and out of it', async () => {
  await start(
    bar(
      `<button>A</button><a11y-combobox label="Fonts" options.bind="fonts" value.bind="fonts" multiple></a11y-combobox>`,
    ),
    { fonts: ['Mono', 'Serif'] },
    { register },
  );
  await press('Tab');
  await expectVisits('ArrowRight', 'Fonts');
  await expectVisits('ArrowLeft', 'Remove Serif', 'Remove Mono', 'A');
});

test('Tab leads past a slider, also where the toolbar is all that a dialog holds', async () => {
  const content = bar('<a11y-slider label="Zoom" value.bind="zoom"></a11y-slider><button>Fit</button>');
  const { state } = await start(
    `<a11y-modal-dialog title="View" open.bind="true">${content}</a11y-modal-dialog>`,
    { zoom: 50 },
    { register },
  );
  await expectFocus('Zoom');
  await expectVisits('ArrowRight', 'Zoom');
  expect(state.zoom).toBe(51);
  await expectVisits('Tab', 'Fit');
});
