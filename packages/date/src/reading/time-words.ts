import { memoize } from './memoize.ts';
import { Phrases } from './tokens.ts';

export type TimeMeaning =
  /** A day period has one of these for each hour that it covers. */
  | { kind: 'period'; hour: number }
  /** It follows the hours, the minutes or the seconds, whose places are 0, 1 and 2. */
  | { kind: 'unit'; place: number }
  | { kind: 'filler' };

const styles: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'medium', hourCycle: 'h23' },
  { timeStyle: 'short', hourCycle: 'h23' },
  { timeStyle: 'short', hourCycle: 'h12' },
  { hour: 'numeric', hourCycle: 'h23' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod: 'short' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod: 'long' },
];

const units = ['h hr u 時 时 点 點 시', 'm min 分 분', 's sec 秒 초'];
const spokenFillers = "o'clock hrs uhr uur kl klo";
const englishPeriods = [
  { words: 'am a', from: 0, to: 11 },
  { words: 'pm p', from: 12, to: 23 },
  { words: 'noon midday', from: 12, to: 12 },
  { words: 'midnight', from: 0, to: 0 },
];

export const timeWords: (locale: string) => Phrases<TimeMeaning> = memoize((locale: string) => {
  const phrases = new Phrases<TimeMeaning>();
  const fillers = new Set(spokenFillers.split(' '));
  for (const style of styles) {
    const formatter = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    // Half hours too, since a word for noon holds only on the hour.
    for (let minutes = 0; minutes < 24 * 60; minutes += 30) {
      for (const { type, value } of formatter.formatToParts(minutes * 60_000)) {
        if (type === 'dayPeriod') phrases.add(value, { kind: 'period', hour: Math.floor(minutes / 60) });
        if (type === 'literal') fillers.add(value);
      }
    }
  }
  for (const { words, from, to } of englishPeriods) {
    for (const word of words.split(' ').filter(word => !phrases.get(word).length)) {
      for (let hour = from; hour <= to; hour++) phrases.add(word, { kind: 'period', hour });
    }
  }
  units.forEach((words, place) => {
    for (const word of words.split(' ')) phrases.add(word, { kind: 'unit', place });
  });
  for (const filler of fillers) phrases.add(filler, { kind: 'filler' });
  return phrases;
});
