/** A wording for each of a language's plural categories, with `#` for the number. `other` stands in for any that is left out. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export function formatNumber(language: string, number: number): string {
  return new Intl.NumberFormat(language).format(number);
}

/** Takes a number from 0 to 100. */
export function formatPercent(language: string, percent: number): string {
  return new Intl.NumberFormat(language, { style: 'percent' }).format(percent / 100);
}

export function plural(language: string, count: number, forms: PluralForms): string {
  return (forms[new Intl.PluralRules(language).select(count)] ?? forms.other).replace(
    '#',
    formatNumber(language, count),
  );
}
