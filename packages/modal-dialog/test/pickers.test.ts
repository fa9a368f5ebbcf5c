import { click, press } from '@tools/test-kit';
import flatpickr from 'flatpickr';
import flatpickrCss from 'flatpickr/dist/flatpickr.css?raw';
import TomSelect from 'tom-select';
import tomSelectCss from 'tom-select/dist/css/tom-select.css?raw';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { addStyle, backdrop, button, expectFocus, expectFreePage, expectInert, field, start } from './support.ts';

class DatePicker {
  static $au = { type: 'custom-element', name: 'date-picker', template: '<input ref="input" aria-label="Date">' };
  attached() {
    this.picker = flatpickr(this.input, { defaultDate: '2030-05-10' });
  }
  detaching() {
    this.picker.destroy();
  }
}

class CityPicker {
  static $au = {
    type: 'custom-element',
    name: 'city-picker',
    template: `
      <label for="city">City</label>
      <select id="city" ref="select"><option value=""></option><option>Bergen</option><option>Oslo</option></select>`,
  };
  attached() {
    this.picker = new TomSelect(this.select, { dropdownParent: 'body', refreshThrottle: 0 });
  }
  detaching() {
    this.picker.destroy();
  }
}

async function openWith(content: string) {
  addStyle(flatpickrCss + tomSelectCss);
  // They place their popups by the page's scroll position.
  addStyle('body { height: 3000px; padding-top: 400px }');
  onTestFinished(() => scrollTo(0, 0));
  const app = await start(
    `<button click.trigger="open = true">Edit</button>
    <a11y-modal-dialog open.bind="open" title="Trip"><input aria-label="Name">${content}</a11y-modal-dialog>`,
    { open: false },
    { register: [DatePicker, CityPicker] },
  );
  scrollTo(0, 300);
  await click(button('Edit'));
  await expectInert(app.host.querySelector('button')!);
  return app;
}

const calendar = () => document.querySelector('.flatpickr-calendar.open');
const list = () => document.querySelector('.ts-dropdown')!;
const city = () => document.querySelector('select')!.value;

function expectBeside(popup: Element, control: Element) {
  const [one, other] = [popup.getBoundingClientRect(), control.getBoundingClientRect()];
  expect(Math.abs(one.left - other.left)).toBeLessThan(2);
  expect(Math.min(Math.abs(one.top - other.bottom), Math.abs(one.bottom - other.top))).toBeLessThan(8);
}

test('flatpickr works by mouse', async () => {
  const { state } = await openWith('<date-picker></date-picker>');
  await click(field('Date'));
  await click(document.querySelector('.flatpickr-next-month')!);
  expectBeside(calendar()!, field('Date').element());
  await click(page.getByLabelText('June 14, 2030'));
  await expect.element(field('Date')).toHaveValue('2030-06-14');
  await expectFocus(field('Date'));

  await click(field('Date'));
  await click(backdrop);
  expect([calendar(), state.open]).toEqual([null, true]);
  await click(backdrop);
  await expectFreePage();
});

test('flatpickr works by keyboard', async () => {
  const { state } = await openWith('<date-picker></date-picker>');
  await press('Tab', 'ArrowDown');
  await expectFocus(page.getByLabelText('May 10, 2030'));
  await press('ArrowRight', 'ArrowDown', 'Enter');
  await expect.element(field('Date')).toHaveValue('2030-05-18');

  await press('Enter', 'ArrowDown', 'Tab');
  await expectFocus(button('Close dialog'));
  await press('Shift+Tab', 'ArrowDown', 'Escape');
  await expectFocus(field('Date'));
  expect([calendar(), state.open]).toEqual([null, true]);
  await press('Escape');
  await expectFreePage();
  await expectFocus(button('Edit'));
});

test('Tom Select works by mouse', async () => {
  const { state } = await openWith('<city-picker></city-picker>');
  const control = document.querySelector('.ts-control')!;
  await click(control);
  await expect.element(list()).toBeVisible();
  expectBeside(list(), control);
  await click(page.elementLocator(list()).getByRole('option', { name: 'Oslo' }));
  expect([city(), state.open]).toEqual(['Oslo', true]);
});

test('Tom Select works by keyboard', async () => {
  const { state } = await openWith('<city-picker></city-picker>');
  await press('Tab', 'o', 's');
  await expect.poll(() => list().querySelector('.active')?.textContent).toBe('Oslo');
  await press('Enter');
  expect(city()).toBe('Oslo');
  await press('ArrowDown');
  await expect.element(list()).toBeVisible();
  await press('Escape');
  await expect.element(list()).not.toBeVisible();
  expect(state.open).toBe(true);
  await press('Escape');
  await expectFreePage();
});
