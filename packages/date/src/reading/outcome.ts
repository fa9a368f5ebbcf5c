/** Why a text has no single reading. Each is the key of a message. */
export type Cause =
  | 'dateTooLong'
  | 'dateAmbiguous'
  | 'dateIncomplete'
  | 'dateNoSuchMonth'
  | 'dateNoSuchDay'
  | 'dateUnclearYear'
  | 'dateYearFirst'
  | 'dateWrongWeekday'
  | 'timeIncomplete'
  | 'timeNoSuchTime'
  | 'timeWrongPeriod';

export type Refusal = { cause: Cause } | { cause: 'dateUnknownWord'; word: string };

/** The ISO value that a text spells, or why there is none. */
export type Outcome = { value: string } | Refusal;

/** The one value among all the readings of a text. If none gives a value, the first says why. */
export function onlyReading(outcomes: Outcome[], fallback: Cause): Outcome {
  const values = new Set(outcomes.flatMap(outcome => ('value' in outcome ? outcome.value : [])));
  if (values.size > 1) return { cause: 'dateAmbiguous' };
  return outcomes.find(outcome => 'value' in outcome) ?? outcomes[0] ?? { cause: fallback };
}
