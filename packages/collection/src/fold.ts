/** Rewrites a text so that letters which a collator takes for one are one. `includes` then matches as it would. */
export type Fold = (text: string) => string;

/** What other letters are rewritten to where they can be, as é to e and ß to ss. */
const plain = /* @__PURE__ */ Array.from('abcdefghijklmnopqrstuvwxyz0123456789 !"#$%&\'()*+,-./:;<=>?@[]');
const pairs = ['ae', 'oe', 'ss', 'ij', 'ff', 'fi', 'fl'];

const folds = /* @__PURE__ */ new Map<string | undefined, Fold>();

/** The collator cannot find a substring, and is too slow to ask about each option. It is asked once for each letter. */
export function foldFor(language: string | undefined): Fold {
  if (!folds.has(language)) folds.set(language, createFold(createCollator(language || 'en')));
  return folds.get(language)!;
}

function createCollator(language: string): Intl.Collator {
  try {
    // The browser's own default may be POSIX, which tells case and accents apart.
    return new Intl.Collator([language, 'en'], { sensitivity: 'base' });
  } catch {
    // A malformed `lang` attribute.
    return createCollator('en');
  }
}

function createFold(collator: Intl.Collator): Fold {
  const sorted = ['', ...plain, ...pairs].sort((a, b) => collator.compare(a, b));
  // Phone keyboards type a curly apostrophe.
  const known = new Map([['’', "'"]]);
  const hasDotlessI = collator.compare('I', 'i') !== 0;

  function standIn(letter: string): string {
    let low = 0;
    let high = sorted.length;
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

  return text => {
    const lower = (hasDotlessI ? text.toLocaleLowerCase('tr') : text.toLowerCase()).trim();
    const isPlain = !/[^ -~]| {2}/.test(lower);
    if (isPlain) return lower;
    const spaced = lower.normalize().replace(/\s+/g, ' ');
    return spaced.replace(/[^ -~]/gu, foldLetter);
  };
}
