/** The first and the last chosen day. They are the same for a single day, and an app may bind only one. */
export interface Span {
  start?: string;
  end?: string;
}

export function spanBetween(one: string, other: string): Required<Span> {
  return one < other ? { start: one, end: other } : { start: other, end: one };
}

export function isInSpan(day: string, { start, end }: Span): boolean {
  if (day === start || day === end) return true;
  return !!start && !!end && day > start && day < end;
}

/** The day to show after the app changed the selection. Undefined if no new day is chosen. */
export function newDayIn(span: Span, previous: Span): string | undefined {
  if (span.start && span.start !== previous.start) return span.start;
  return span.end === previous.end ? undefined : span.end;
}
