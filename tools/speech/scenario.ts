import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserName } from '../orca/index.ts';
import { root } from '../workspace/index.ts';

export type Phrase = string | RegExp;

type Action =
  /** A real key or chord, named as in `KeyboardEvent.key`: `Enter`, `Shift+Tab`, `ArrowDown`, and `Space`. */
  | { press: string; action?: string }
  | { type: string; action?: string }
  /** What the app does by itself. The function runs in the page, so it can use nothing from the scenario's file. */
  | { run: () => unknown; action: string };

export type Step = Action & {
  /** What must be heard, in this order, whatever the transcript holds. An empty list demands silence. */
  says: Phrase[] | Record<BrowserName, Phrase[]>;
  /** What must not be heard. */
  never?: Phrase[];
  /** Whole utterances that Orca adds in some runs only, since it handles the events of one frame in no fixed order. No transcript holds them. */
  echoes?: string[];
  /** Text that differs from day to day, such as this year. The transcript has `…` for it. */
  varies?: RegExp;
  /** Allows the same utterance twice in this step, which otherwise fails it. */
  repeats?: true;
  /** Milliseconds of silence that end the step, where late speech must be ruled out. */
  quiet?: number;
};

export interface PageServer {
  url: string;
  close(): unknown;
}

type Place =
  /** A story's id, such as `tabs--basic`. */
  | { story: string }
  /** A path on a server of the scenario's own, which is started afresh for each browser. */
  | { page: string; serve(): Promise<PageServer> };

export type Scenario = Place & {
  name: string;
  /** A CSS selector that matches once the page is ready for the first step. */
  ready?: string;
  steps: Step[];
};

/** The scenarios of one `<name>.speech.ts`. */
export interface Suite {
  name: string;
  scenarios: Scenario[];
}

export const speechFolder = join(root, 'apps/storybook/speech');
const suffix = '.speech.ts';

/** Loads the named suites, or all of them. */
export async function loadSuites(names: string[]): Promise<Suite[]> {
  const known = readdirSync(speechFolder)
    .filter(file => file.endsWith(suffix))
    .map(file => file.slice(0, -suffix.length));
  return Promise.all(
    (names.length > 0 ? names : known).map(async name => {
      if (!known.includes(name))
        throw new Error(`There is no ${name}${suffix} in ${speechFolder}. Choose from: ${known.join(', ')}.`);
      const { default: scenarios } = (await import(pathToFileURL(join(speechFolder, name + suffix)).href)) as {
        default?: Scenario[];
      };
      if (!scenarios?.length) throw new Error(`${name}${suffix} must export a list of scenarios as its default.`);
      if (new Set(scenarios.map(scenario => scenario.name)).size < scenarios.length) {
        throw new Error(`Give each scenario in ${name}${suffix} a name of its own.`);
      }
      return { name, scenarios };
    }),
  );
}

/** The step as its transcript names it. */
export function describe(step: Step): string {
  if ('press' in step) return step.action ?? step.press;
  if ('type' in step) return step.action ?? `Type “${step.type}”`;
  return step.action;
}
