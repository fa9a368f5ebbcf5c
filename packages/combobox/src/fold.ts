/** Rewrites a text so that letters which a collator takes for the same are the same. `includes` then matches as the collator would. */
export type Fold = (text: string) => string;

/** What other letters are rewritten to where they can be, as é to e and ß to ss. */
const plain = [...'abcdefghijklmnopqrstuvwxyz0123456789', 'ae', 'oe', 'ss', 'ij', 'ff', 'fi', 'fl'];

const folds = /* @__PURE__ */ new Map<string | undefined, Fold>();

/** The collator cannot find a substring, and is too slow to ask about each option. It is asked about each letter, once. */
export function foldFor(language: string | undefined): Fold {
  if (!folds.has(language)) folds.set(language, createFold(createCollator(language)));
  return folds.get(language)!;
}

function createCollator(language: string | undefined): Intl.Collator {
  try {
    return new Intl.Collator(language, { sensitivity: 'base' });
  } catch {
    // A malformed `lang` attribute.
    return createCollator(undefined);
  }
}

function createFold(collator: Intl.Collator): Fold {
  const sorted = ['', ...plain].sort((a, b) => collator.compare(a, b));
  const known = new Map<string, string>();

  function standIn(letter: string): string {
    const lower = letter.toLowerCase();
    if (plain.includes(lower) && !collator.compare(letter, lower)) return lower;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = collator.compare(letter, sorted[middle]!);
      if (!order) return sorted[middle]!;
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, letter);
    return letter;
  }

  function foldLetter(letter: string): string {
    if (!known.has(letter)) known.set(letter, standIn(letter));
    return known.get(letter)!;
  }

  // Phone keyboards type a curly apostrophe.
  return text => text.normalize().trim().replace(/\s+/g, ' ').replaceAll('’', "'").replace(/[^a-z\d ]/gu, foldLetter);
}
