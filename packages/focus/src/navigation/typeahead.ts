import { isComposing, spokenText } from '@aurelia-a11y/core/internal';
import { findItem, type ItemTest } from './find-item.ts';

/** Milliseconds after which a letter starts a new word. */
const pause = 1000;
const endsWord = /^(Arrow|Home|End|Enter|Escape|Tab)/;

export interface Search {
  /** Whether the text starts with what was typed, blind to case and accents. */
  accepts(text: string): boolean;
  /** One letter, pressed once or again, passes over the current item. A longer word may stay on it. */
  skipsCurrent: boolean;
}

/** Gives a function that gathers keys into a word. It claims each key that it takes, and Space within a word. */
export function createTypeahead(): (event: KeyboardEvent) => Search | undefined {
  let word = '';
  let lastTime = 0;
  return event => {
    const { key, timeStamp } = event;
    if (timeStamp - lastTime > pause || endsWord.test(key)) word = '';
    const isLeadingSpace = key === ' ' && !word;
    if (isLeadingSpace || !typesCharacter(event)) return undefined;

    event.preventDefault();
    lastTime = timeStamp;
    word += key;
    const isOneLetter = [...word].every(letter => letter === key);
    return { skipsCurrent: isOneLetter, accepts: startsWith(isOneLetter ? key : word) };
  };
}

/** The item that the search leads to from the current one, going round at the end. */
export function itemForSearch(
  search: Search,
  root: Element,
  isItem: ItemTest,
  from?: HTMLElement,
): HTMLElement | undefined {
  const isMatch = (element: HTMLElement): unknown => isItem(element) && search.accepts(spokenText(element));
  if (from && !search.skipsCurrent && isMatch(from)) return from;
  return findItem(root, isMatch, from) ?? findItem(root, isMatch);
}

function typesCharacter(event: KeyboardEvent): boolean {
  // AltGr reports both Control and Alt, and types a letter.
  const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
  return [...event.key].length === 1 && !isCommand && !event.defaultPrevented && !isComposing(event);
}

function startsWith(typed: string): (text: string) => boolean {
  // A fixed language, since under the POSIX locale the default tells case and accents apart.
  const collator = new Intl.Collator('en', { sensitivity: 'base', usage: 'search' });
  return text => {
    const tidied = text.trim().replace(/\s+/g, ' ').normalize();
    return collator.compare(tidied.slice(0, typed.length), typed) === 0;
  };
}
