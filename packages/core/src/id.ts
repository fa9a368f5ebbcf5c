const libraryCopy = Math.floor(Math.random() * 1e8);
let count = 0;

/** An id that is unique on the page, even beside a second copy of this library. */
export function uniqueId(): string {
  count++;
  return `a11y-${libraryCopy}-${count}`;
}
