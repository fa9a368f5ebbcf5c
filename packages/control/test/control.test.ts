import { localeOf, setFiles } from '@aurelia-a11y/control/internal';
import { IMessages } from '@aurelia-a11y/core';
import { controlConformance } from '@tools/conformance';
import { press, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { Count, Letters } from './samples.ts';

controlConformance('a typed number', {
  register: [Count],
  element: 'test-count',
  part: 'input',
  first: { value: 1, entries: ['1'] },
  second: { value: 0, entries: ['0'] },
  empty: { value: null, entries: [''] },
  change: () => press('0', 'Enter'),
  shown: part => (part as HTMLInputElement).value,
  typed: { second: '00', unreadable: '1x', outOfRange: { text: '5001', value: 5001 } },
});

controlConformance('a list with no native input', {
  register: [Letters],
  element: 'test-letters',
  part: '[role=group]',
  first: { value: ['a'], entries: ['a'] },
  second: { value: ['a', 'b'], entries: ['a', 'b'] },
  empty: { value: [], entries: [] },
  change: () => press('b'),
  shown: part => part.textContent,
});

test('the text follows the nearest lang, the message its language, and neither replaces what was typed', async () => {
  const { state, container } = await render(
    '<div lang.attr="lang"><test-count label="Count" value.bind="value"></test-count></div>',
    { lang: 'en', value: 1234 },
    { register: [Count] },
  );
  const input = page.getByRole('textbox');
  await expect.element(input).toHaveValue('1,234');
  state.lang = 'de';
  await expect.element(input).toHaveValue('1.234');
  // The sample cannot read its own grouping, so this shows that untouched text is not read back.
  await press('Tab', 'Enter');
  expect(state.value).toBe(1234);

  await press('x', 'Enter');
  state.lang = 'fr';
  container.get(IMessages).use({ notWhole: 'Un entier.' });
  await expect.element(input).toHaveAccessibleDescription('Un entier.');
  await settled();
  await expect.element(input).toHaveValue('x');
});

test.each([
  ['de_DE', '', 'de-DE'],
  ['de', 'sv', 'sv'],
  ['de', 'not a locale', 'de'],
])('with lang "%s" and locale "%s", the locale is %s', (lang, chosen, locale) => {
  expect(localeOf(Object.assign(document.createElement('p'), { lang }), chosen)).toBe(locale);
});

test('files that are set are submitted, and satisfy required', async () => {
  const { host } = await render('<form><input type="file" name="docs" multiple required></form>');
  const form = host.querySelector('form')!;
  setFiles(host.querySelector('input')!, [new File([], 'a.txt'), new File([], 'b.txt')]);
  expect(new FormData(form).getAll('docs').map(file => (file as File).name)).toEqual(['a.txt', 'b.txt']);
  setFiles(host.querySelector('input')!, []);
  expect(form.checkValidity()).toBe(false);
});
