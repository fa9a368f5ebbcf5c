import { plainText } from '@aurelia-a11y/control/internal';

/** What a locale and a format write in and around a number, each as `fold` gives it. */
export interface Symbols {
  /** From 0 to 9. */
  digits: string[];
  /** The decimal separator, then the one that goes with Latin digits. */
  decimals: string[];
  group: string;
  /** The signs, codes and names of the currency or unit, with no spaces. */
  labels: string[];
  /** Arabic and Hebrew write some amounts, such as two metres, as a word with no digit. */
  words: Map<string, number>;
  /** Whether zeros are put before a number, so that a group may start with one. */
  isPadded: boolean;
  style: string;
}

/** Between them they take every plural form. */
const pluralSamples = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 0.1, 1.5];

const displays: Intl.NumberFormatOptions[] = [
  { currencyDisplay: 'narrowSymbol', unitDisplay: 'narrow' },
  { currencyDisplay: 'name', unitDisplay: 'long' },
  { currencyDisplay: 'name', unitDisplay: 'long', minimumFractionDigits: 2 },
  { currencyDisplay: 'code' },
  {},
];

/** The form in which texts are compared. */
export function fold(text: string): string {
  return plainText(text)
    .replace(/[’‘ʼ´`]/g, "'")
    .toLowerCase()
    .replaceAll('٪', '%');
}

export function symbolsOf(format: Intl.NumberFormat): Symbols {
  const { locale, numberingSystem, style, currency, currencyDisplay, unit, minimumIntegerDigits } =
    format.resolvedOptions();
  const formatWith = (options: Intl.NumberFormatOptions, language = locale): Intl.NumberFormat =>
    new Intl.NumberFormat(language, { numberingSystem, style, currency, unit, minimumFractionDigits: 0, ...options });

  function separator(type: string, system = numberingSystem): string {
    const sample = formatWith({ numberingSystem: system, currencyDisplay, minimumFractionDigits: 1 });
    return fold(sample.formatToParts(1e7).find(part => part.type === type)?.value ?? '');
  }

  const labels = new Set<string>();
  const words = new Map<string, number>();
  const variants = displays.flatMap(display => [formatWith(display), formatWith(display, 'en')]);
  for (const variant of [format, ...variants]) {
    for (const sample of pluralSamples) {
      const parts = variant.formatToParts(sample);
      if (!parts.some(part => part.type === 'integer')) {
        if (Number.isInteger(sample)) words.set(fold(variant.format(sample)), sample);
        continue;
      }
      for (const { type, value } of parts) {
        if (!/currency|unit|percent/.test(type)) continue;
        const label = fold(value).replaceAll(' ', '');
        labels.add(label).add(label.replaceAll('.', ''));
      }
    }
  }

  return {
    digits: [...(9876543210).toLocaleString(locale, { numberingSystem, useGrouping: false })].reverse(),
    decimals: [separator('decimal'), separator('decimal', 'latn')],
    group: separator('group'),
    labels: [...labels],
    words,
    isPadded: minimumIntegerDigits > 3,
    style,
  };
}
