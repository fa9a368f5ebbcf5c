import { findWrapping } from './navigation.ts';
import type { OptionEntry } from './options.ts';

/** Picks the index of the entry to make active, or -1 for none. */
export type Aim = (entries: readonly OptionEntry[], current: number) => number;

/** What `createTypeahead` of the focus package gives. */
type Typeahead = (event: KeyboardEvent) => { accepts(text: string): boolean; skipsCurrent: boolean } | undefined;

/** Gives a function that says where a key leads among the options, if that key went into a word. */
export function optionTypeahead(
  createTypeahead: () => Typeahead,
): (event: KeyboardEvent, listed: readonly OptionEntry[]) => Aim | undefined {
  let typeahead = createTypeahead();
  return (event, listed) => {
    const search = typeahead(event);
    if (!search) return undefined;
    // Space belongs to the word only where an option goes on with one. Otherwise it chooses.
    const endsWord = event.key === ' ' && listed.length > 0 && !listed.some(entry => search.accepts(entry.text));
    if (endsWord) {
      typeahead = createTypeahead();
      return undefined;
    }
    return (entries, current) => {
      const start = search.skipsCurrent ? current + 1 : current;
      const found = findWrapping(entries.length, start, index => search.accepts(entries[index]!.text));
      return found < 0 ? current : found;
    };
  };
}
