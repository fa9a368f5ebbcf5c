import { withoutNoise } from './decimal.ts';
import { type Cause, readNumber } from './read-number.ts';
import { type Symbols, symbolsOf } from './symbols.ts';

/** Reads and writes numbers in one locale and format. */
export class NumberText {
  private readonly symbols: Symbols;
  /** The author's format, then ones that keep more of a number. */
  private readonly formats: [Intl.NumberFormat, ...Intl.NumberFormat[]];
  /** Whether the author asks for rounding. The default of three decimals is nobody's choice. */
  private readonly isRounding: boolean;

  constructor(locale: string, options: Intl.NumberFormatOptions = {}) {
    // 1.2K cannot be edited without losing digits.
    const standard = { ...options, notation: 'standard' } as const;
    const format = new Intl.NumberFormat(locale, standard);
    const { style, numberingSystem, minimumFractionDigits } = format.resolvedOptions();
    const unrounded = { maximumFractionDigits: 20, maximumSignificantDigits: undefined, roundingIncrement: 1 } as const;
    const bare = { numberingSystem, style: style === 'percent' ? style : undefined, maximumSignificantDigits: 21 };
    this.formats = [
      format,
      new Intl.NumberFormat(locale, { ...standard, minimumFractionDigits, ...unrounded }),
      new Intl.NumberFormat(locale, bare),
    ];
    this.symbols = symbolsOf(format);
    this.isRounding =
      style === 'currency' || (options.maximumFractionDigits ?? options.maximumSignificantDigits) !== undefined;
  }

  /** `shown` is the text that was typed over. */
  read(text: string, shown?: string): number | Cause {
    return readNumber(text, this.symbols, shown);
  }

  /** With as many digits as it takes to read back the same. */
  writeExactly(value: number): string {
    let text = '';
    for (const format of this.formats) {
      text = format.format(value || 0);
      if (this.read(text) === value) break;
    }
    return text;
  }

  /** Rounded, if the format asks for that. */
  write(value: number): string {
    const text = this.formats[0].format(value || 0);
    const keepsSign = Number(this.read(text)) * value >= 0;
    return this.isRounding && keepsSign ? text : this.writeExactly(withoutNoise(value));
  }
}

const shared = new Map<string, NumberText>();

/** Learning a locale's symbols is slow, and a table may hold hundreds of fields. */
export function numberTextFor(locale: string, options?: Intl.NumberFormatOptions): NumberText {
  const key = JSON.stringify([locale, options]);
  const numbers = shared.get(key) ?? new NumberText(locale, options);
  shared.set(key, numbers);
  return numbers;
}
