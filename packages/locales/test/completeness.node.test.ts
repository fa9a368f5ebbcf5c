import * as locales from '@aurelia-a11y/locales';
import { describe, expect, test } from 'vitest';

type Message = string | ((details: object) => string);

const tables = Object.values(
  import.meta.glob<{ english?: Record<string, Message> }>('../../*/src/**/messages.ts', { eager: true }),
).flatMap(file => file.english ?? []);
const english: Record<string, Message> = Object.assign({}, ...tables);
const typesOf = (messages: object) =>
  Object.fromEntries(Object.entries(messages).map(([key, message]) => [key, typeof message]));

/** The names of the details that a message reads. */
function detailsOf(message: (details: object) => string): string[] {
  const names = new Set<string>();
  message(new Proxy({}, { get: (_, name: string) => names.add(name).size }));
  return [...names].sort();
}

test('no two packages share a key, and there are at least twelve languages', () => {
  expect(tables.flatMap(Object.keys).sort()).toEqual(Object.keys(english).sort());
  expect(Object.keys(english)).toContain('closeDialog');
  expect(Object.keys(locales).length).toBeGreaterThanOrEqual(12);
});

describe.each(Object.entries<Record<string, Message>>(locales as never))('%s', (language, locale) => {
  test('has every key, of the right type, and no other', () => {
    expect(typesOf(locale)).toEqual(typesOf(english));
    expect(
      Object.keys(locale).filter(key => typeof locale[key] === 'string' && !locale[key].trim()),
      'empty strings',
    ).toEqual([]);
  });

  test('says every detail', () => {
    for (const [key, original] of Object.entries(english)) {
      const message = locale[key];
      if (typeof original !== 'function' || typeof message !== 'function') continue;
      const names = detailsOf(original);
      expect(detailsOf(message), `the details of ${key}`).toEqual(names);
      const details = Object.fromEntries(names.map((name, index) => [name, 35 + index]));
      const text = message(details);
      for (const [name, value] of Object.entries(details)) {
        expect(text, `${name} in ${key}`).toMatch(new RegExp(`${value}|${value.toLocaleString(language)}`));
      }
      expect(text, key).not.toMatch(/#|undefined|NaN/);
    }
  });
});

test('plurals and numbers follow the language', () => {
  const counts = (language: keyof typeof locales, ...numbers: number[]) =>
    numbers.map(count => locales[language].resultCount({ count }));
  expect(counts('de', 1, 10_000)).toEqual(['1 Ergebnis verfügbar', '10.000 Ergebnisse verfügbar']);
  expect(counts('ru', 21, 3, 11)).toEqual([
    'Доступен 21 результат',
    'Доступно 3 результата',
    'Доступно 11 результатов',
  ]);
  expect(counts('pl', 1, 22, 21)).toEqual(['Dostępny 1 wynik', 'Dostępne 22 wyniki', 'Dostępnych 21 wyników']);
  expect(counts('ar', 1, 2, 3, 11).map(text => text.split(' ').at(-1))).toEqual(['واحدة', 'نتيجتان', 'نتائج', 'نتيجة']);
  expect(counts('he', 2)).toEqual(['שתי תוצאות זמינות']);
  expect(locales.de.progressPercent({ percent: 25 })).toBe('25\u00a0%');
});
