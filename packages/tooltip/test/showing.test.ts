import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { click, hover, pause, press, render, settled, unhover } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';

const options = { register: [TooltipConfiguration.customize({ delay: 0 }), PopoverConfiguration] };
const tooltip = page.getByRole('tooltip');
const button = (name: string) => page.getByRole('button', { name });
const pair = `
  <p style="margin: 60px">
    <button a11y-tooltip="Saves: all of it; now">Save</button>
    <button a11y-tooltip="Throws it away" data-tooltip-placement="bottom">Discard</button>
  </p>`;

function useFakeTimeouts(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('keyboard focus shows one tooltip at a time, and Escape hides it without moving focus', async () => {
  await render(pair, {}, options);
  await press('Tab');
  await expect.element(tooltip).toHaveTextContent('Saves: all of it; now');
  await expect.element(tooltip).toHaveAttribute('data-side', 'top');
  await press('Tab');
  await expect.element(tooltip).toHaveTextContent('Throws it away');
  await expect.element(tooltip).toHaveAttribute('data-side', 'bottom');
  await press('Escape');
  await expect.element(tooltip).not.toBeInTheDocument();
  await expect.element(button('Discard')).toHaveFocus();
});

test('hovering shows it after the delay, and it stays for as long as the pointer is on it or its control', async () => {
  await render(pair, {}, { register: [TooltipConfiguration] });
  useFakeTimeouts();
  await hover(button('Save'));
  vi.advanceTimersByTime(399);
  expect(tooltip.query()).toBeNull();
  vi.advanceTimersByTime(1);
  await hover(tooltip);
  vi.advanceTimersByTime(60_000);
  expect(tooltip.element()).toBeVisible();

  await hover(button('Discard'));
  vi.advanceTimersByTime(0);
  expect(tooltip.element(), 'the next one does not wait').toHaveTextContent('Throws it away');
  await unhover();
  vi.advanceTimersByTime(200);
  expect(tooltip.query()).toBeNull();
});

test('once dismissed by Escape or a click, it stays closed until the pointer comes back', async () => {
  await render(pair, {}, options);
  for (const dismiss of [() => press('Escape'), () => click(button('Save'))]) {
    await hover(button('Save'));
    await expect.element(tooltip).toBeVisible();
    await dismiss();
    await hover(button('Save'), { position: { x: 4, y: 8 } });
    await settled();
    expect(tooltip.query()).toBeNull();
    await unhover();
  }
});

test('a closed tooltip stays closed when the user returns from another browser tab', async () => {
  await render(pair, {}, options);
  await press('Tab', 'Escape');
  // Drivers keep the page focused, so these are the events that a switch of tab sends to the active element.
  for (const type of ['blur', 'focusout', 'focus', 'focusin'])
    button('Save')
      .element()
      .dispatchEvent(new FocusEvent(type, { bubbles: type.length > 5 }));
  await settled();
  expect(tooltip.query()).toBeNull();
  await press('Tab', 'Shift+Tab');
  await expect.element(tooltip).toHaveTextContent('Saves: all of it; now');
});

test('a touch shows nothing', async () => {
  await render(pair, {}, options);
  button('Save')
    .element()
    .dispatchEvent(new PointerEvent('pointermove', { pointerType: 'touch' }));
  await pause(0);
  await settled();
  expect(tooltip.query()).toBeNull();
});

test('on an aria-disabled control it shows, and outlasts a click', async () => {
  await render('<button aria-disabled="true" a11y-tooltip="Add a title first">Publish</button>', {}, options);
  await hover(button('Publish'));
  await expect.element(tooltip).toBeVisible();
  await click(button('Publish'));
  await settled();
  expect(tooltip.element()).toBeVisible();
});

test('in a native modal it can be hovered, and Escape closes it first and alone', async () => {
  const { host } = await render(`<dialog aria-label="Edit"><button>Help</button>${pair}</dialog>`, {}, options);
  host.querySelector('dialog')!.showModal();
  await press('Tab');
  await hover(tooltip);
  await press('Escape');
  await expect.element(tooltip).not.toBeInTheDocument();
  await expect.element(page.getByRole('dialog')).toBeVisible();
});

test("it keeps off its control's own popup, and does not swallow a press outside that popup", async () => {
  const { state } = await render(
    `
    ${pair}
    <a11y-popover open.bind="open"><button au-slot="trigger" a11y-tooltip="Narrows the list">Filters</button>Text</a11y-popover>`,
    { open: false },
    options,
  );
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expect.element(page.getByRole('dialog')).toHaveFocus();
  await press('Escape');
  await expect.element(button('Filters')).toHaveFocus();
  expect(tooltip.query()).toBeNull();

  await press('Enter');
  await hover(button('Save'));
  await expect.element(tooltip).toBeVisible();
  await click(button('Save'));
  await expect.poll(() => state.open).toBe(false);
});

test('it goes when focus moves on from a control that was disabled meanwhile', async () => {
  await render(
    '<button a11y-tooltip="Saves" disabled.bind="busy" click.trigger="busy = true">Save</button><button>Next</button>',
    { busy: false },
    options,
  );
  await press('Tab');
  await expect.element(tooltip).toBeVisible();
  await press('Enter');
  await expect.element(button('Save')).toBeDisabled();
  button('Next').element().focus();
  await expect.element(tooltip).not.toBeInTheDocument();
});

test('it goes when its control is hidden', async () => {
  const { state } = await render(
    '<button a11y-tooltip="Saves" hidden.bind="gone">Save</button>',
    { gone: false },
    options,
  );
  await press('Tab');
  await expect.element(tooltip).toBeVisible();
  state.gone = true;
  await expect.element(tooltip).not.toBeInTheDocument();
});
