import { isComposing, spokenText } from '@aurelia-a11y/core/internal';
import { findItem, type ItemTest } from './find-item.ts';

/** Milliseconds after which a letter starts a new word. */
const pause = 1000;

export interface Search {
  /** Whether the text starts with what was typed, blind to case and accents. */
  matches(text: string): boolean;
  /** One letter, pressed once or again, passes over the current item. A longer word may stay on it. */
  skipsCurrent: boolean;
}

/** Gives a function that gathers keys into a word. It claims each key that it takes, Space too in the middle of a word. */
export function createTypeahead(): (event: KeyboardEvent) => Search | undefined {
  let word = '';
  let lastTime = 0;
  return event => {
    const { key, timeStamp } = event;
    if (timeStamp - lastTime > pause || /^(Arrow|Home|End|Enter|Escape|Tab)/.test(key)) word = '';
    // AltGr reports both Control and Alt, and types a letter.
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if ([...key].length !== 1 || (key === ' ' && !word) || isCommand || event.defaultPrevented || isComposing(event))
      return undefined;

    event.preventDefault();
    lastTime = timeStamp;
    word += key;
    const skipsCurrent = !word.replaceAll(key, '');
    const typed = skipsCurrent ? key : word;
    // A fixed language, since under the POSIX locale the default tells case and accents apart.
    const collator = new Intl.Collator('en', { sensitivity: 'base', usage: 'search' });
    const start = (text: string): string => text.trim().replace(/\s+/g, ' ').normalize().slice(0, typed.length);
    return { skipsCurrent, matches: text => collator.compare(start(text), typed) === 0 };
  };
}

export function itemForSearch(
  search: Search,
  root: Element,
  isItem: ItemTest,
  from?: HTMLElement,
): HTMLElement | undefined {
  const isMatch = (element: HTMLElement): unknown => isItem(element) && search.matches(spokenText(element));
  return from && !search.skipsCurrent && isMatch(from)
    ? from
    : (findItem(root, isMatch, from) ?? findItem(root, isMatch));
}
