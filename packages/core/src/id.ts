let prefix: string | undefined;
let count = 0;

/** An id that is unique on the page, even beside a second copy of this library. */
export function uniqueId(): string {
  return (prefix ??= `a11y-${Math.random().toString(36).slice(2, 7)}-`) + ++count;
}
