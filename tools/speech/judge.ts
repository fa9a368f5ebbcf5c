import type { BrowserName } from '../orca/index.ts';
import type { Phrase, Step } from './scenario.ts';

export function requiredPhrases({ says }: Step, browser: BrowserName): Phrase[] {
  return Array.isArray(says) ? says : says[browser];
}

/** What follows the phrase in the text, if it is there. A string matches whole words, so "checked" is not in "unchecked". */
function after(phrase: Phrase, text: string): string | undefined {
  const pattern =
    typeof phrase === 'string'
      ? new RegExp(`(?<![\\p{L}\\p{N}])${phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}(?![\\p{L}\\p{N}])`, 'u')
      : new RegExp(phrase);
  const match = pattern.exec(text);
  return match ? text.slice(match.index + match[0].length) : undefined;
}

/** The first of the phrases that was not heard in its turn. */
export function firstMissing(phrases: Phrase[], heard: string[]): Phrase | undefined {
  let rest: string | undefined = heard.join(' ');
  for (const phrase of phrases) {
    rest = after(phrase, rest);
    if (rest === undefined) return phrase;
  }
  return undefined;
}

/**
 * The words of the model that the speech lacks. Orca handles the events of one frame in no fixed order, which changes how it groups its
 * words, and whether it reports the state of a trigger that focus is leaving. A step that is about that state requires it in `says`.
 */
export function wordsLacking(speech: string[], model: string[]): string[] {
  const wordsOf = (utterances: string[]): string[] => utterances.join(' ').match(/[\p{L}\p{N}]+/gu) ?? [];
  const said = new Set([...wordsOf(speech), 'expanded', 'collapsed']);
  return wordsOf(model).filter(word => !said.has(word));
}

/** What is wrong with the speech of one step, if anything. `recorded` is left out while recording. */
export function findFault(step: Step, browser: BrowserName, heard: string[], recorded?: string[]): string | undefined {
  const required = requiredPhrases(step, browser);
  if (required.length === 0 && heard.length > 0) return 'Orca should have been silent.';

  const missing = firstMissing(required, heard);
  if (missing !== undefined) return `Orca did not say "${missing}". Required, in order: ${required.join(' … ')}`;

  const forbidden = step.never?.find(phrase => after(phrase, heard.join(' ')) !== undefined);
  if (forbidden !== undefined) return `Orca must not say "${forbidden}".`;

  const doubled = heard.find((text, index) => heard.indexOf(text) < index);
  if (doubled !== undefined && !step.repeats) return `Orca said "${doubled}" twice.`;

  const differences = recorded ? [...wordsLacking(heard, recorded), ...wordsLacking(recorded, heard)] : [];
  if (differences.length > 0)
    return `The transcript has ${JSON.stringify(recorded)}, which differs in: ${differences.join(', ')}.`;
  return undefined;
}
