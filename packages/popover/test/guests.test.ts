import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { click, press, render } from '@tools/test-kit';
import flatpickr from 'flatpickr';
import flatpickrCss from 'flatpickr/dist/flatpickr.css?raw';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';

test("flatpickr's calendar shows above a popover, and is used with the popover open", async () => {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = flatpickrCss;
  onTestFinished(() => style.remove());
  const { state, host } = await render(
    `<a11y-popover open.bind="open">
      <button au-slot="trigger">Filter</button>
      <div style="width: 400px; height: 400px"><button>Clear</button><input aria-label="Date"></div>
    </a11y-popover>`,
    { open: false },
    { register: [PopoverConfiguration] },
  );
  const input = host.querySelector('input')!;
  const picker = flatpickr(input, { defaultDate: '2030-05-10' });
  onTestFinished(() => picker.destroy());

  await click(page.getByRole('button', { name: 'Filter' }));
  await click(input);
  await click(page.getByLabelText('May 14, 2030'));
  expect([input.value, state.open]).toEqual(['2030-05-14', true]);

  await press('Enter', 'ArrowDown', 'ArrowRight', 'Enter');
  expect([input.value, state.open]).toEqual(['2030-05-15', true]);
  await press('Enter', 'Escape');
  expect([picker.isOpen, state.open]).toEqual([false, true]);
  await press('Escape');
  expect(state.open).toBe(false);
});
