import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type BrowserName, browserNames } from '../orca/index.ts';
import { describe, type Scenario, speechFolder, type Suite } from './scenario.ts';

interface Entry {
  scenario: string;
  story?: string;
  page?: string;
  steps: ({ action: string } & Partial<Record<BrowserName, string[]>>)[];
}

/** The committed record of what Orca says in one suite. */
export class Transcript {
  /** Whether the file holds a scenario that the suite has dropped or changed. */
  readonly stale: boolean;

  private readonly path: string;
  private readonly entries: Entry[];

  constructor({ name, scenarios }: Suite) {
    this.path = join(speechFolder, 'transcripts', `${name}.json`);
    const saved = existsSync(this.path) ? (JSON.parse(readFileSync(this.path, 'utf8')) as Entry[]) : [];
    this.entries = scenarios
      .map(blankEntry)
      .map(blank => saved.find(entry => isDeepStrictEqual(withoutSpeech(entry), blank)) ?? blank);
    this.stale = saved.some(entry => !this.entries.includes(entry));
  }

  /** The speech of each step, if all of it has been recorded. */
  get(scenario: Scenario, browser: BrowserName): string[][] | undefined {
    const speech = this.entryOf(scenario).steps.map(step => step[browser]);
    return speech.every(heard => heard !== undefined) ? speech : undefined;
  }

  save(scenario: Scenario, browser: BrowserName, speech: string[][]): void {
    this.entryOf(scenario).steps.forEach((step, index) => (step[browser] = speech[index]));
    mkdirSync(dirname(this.path), { recursive: true });
    const keyOrder = ['scenario', 'story', 'page', 'steps', 'action', ...browserNames];
    writeFileSync(this.path, `${JSON.stringify(this.entries, keyOrder, 2)}\n`);
  }

  private entryOf({ name }: Scenario): Entry {
    return this.entries.find(entry => entry.scenario === name)!;
  }
}

function blankEntry(scenario: Scenario): Entry {
  const place = 'story' in scenario ? { story: scenario.story } : { page: scenario.page };
  return { scenario: scenario.name, ...place, steps: scenario.steps.map(step => ({ action: describe(step) })) };
}

function withoutSpeech(entry: Entry): Entry {
  return { ...entry, steps: entry.steps.map(({ action }) => ({ action })) };
}
