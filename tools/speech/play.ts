import type { BrowserName, Session } from '../orca/index.ts';
import { findFault, firstMissing, requiredPhrases, wordsLacking } from './judge.ts';
import { openPage } from './page.ts';
import { describe, type Scenario, type Step } from './scenario.ts';
import { storyPath } from './storybook.ts';

/** In milliseconds. A recording cannot know how much speech is to come, so it listens for longer. */
const pace = {
  check: { timeout: 20_000, quiet: 250 },
  record: { timeout: 8000, quiet: 900 },
};

/** Speech that comes late fails the next step. The last step and a silent one have only this wait to catch it. */
const thoroughQuiet = 700;

/** Orca's words about itself, which it skips at times. */
const modeChanges = ['Focus mode', 'Browse mode'];

export interface Stage {
  session: Session;
  browser: BrowserName;
  storybookUrl?: string;
}

export interface Outcome {
  /** The speech of each step that ran. */
  speech: string[][];
  /** The first thing that went wrong. */
  fault?: string;
}

/** Plays a scenario up to its first fault. Without `recorded` it plays to the end, and checks the steps' own demands. */
export async function play(scenario: Scenario, stage: Stage, recorded?: string[][]): Promise<Outcome> {
  const speech: string[][] = [];
  let fault: string | undefined;
  const server = 'serve' in scenario ? await scenario.serve() : undefined;
  try {
    const [path, ready] = 'story' in scenario ? [storyPath(scenario.story), '.story'] : [scenario.page, 'body'];
    await openPage(stage.session, new URL(path, server?.url ?? stage.storybookUrl).href, scenario.ready ?? ready);

    for (const [index, step] of scenario.steps.entries()) {
      await act(step, stage.session);
      const heard = await listen(step, stage, step === scenario.steps.at(-1), recorded?.[index]);
      speech.push(heard);
      const problem = findFault(step, stage.browser, heard, recorded?.[index]);
      if (!problem) continue;
      fault ??= `Step ${index + 1}, ${describe(step)}: ${problem}\n     ${await circumstances(stage.session)}`;
      if (recorded) break;
    }
    return { speech, fault };
  } catch (error) {
    return { speech, fault: String(error) };
  } finally {
    await server?.close();
  }
}

async function circumstances({ tab, speech }: Session): Promise<string> {
  const focused = await tab.evaluate('document.activeElement.outerHTML.slice(0, 120)');
  return `Focus is on ${String(focused)}. Orca last cut off ${JSON.stringify(speech.cutOff)}.`;
}

async function act(step: Step, session: Session): Promise<void> {
  if ('press' in step) await session.press(step.press);
  else if ('type' in step) await session.type(step.type);
  else await session.tab.evaluate(`(${step.run})()`);
}

async function listen(
  step: Step,
  { session, browser }: Stage,
  isLast: boolean,
  recorded?: string[],
): Promise<string[]> {
  const required = requiredPhrases(step, browser);
  const { timeout, quiet } = recorded ? pace.check : pace.record;
  // The page turns inert a moment after a dialog opens. The next key would race with that, as no user's does.
  const opensDialog = required.includes('dialog');
  const withoutEchoes = (heard: string[]): string[] =>
    heard
      .filter(text => ![...modeChanges, ...(step.echoes ?? [])].includes(text))
      .map(text => (step.varies ? text.replace(step.varies, '…') : text));
  return withoutEchoes(
    await session.speech.collect({
      until: heard => firstMissing(required, heard) === undefined && wordsLacking(heard, recorded ?? []).length === 0,
      timeout: timeout + (step.quiet ?? 0),
      quiet: Math.max(quiet, step.quiet ?? 0, isLast || required.length === 0 || opensDialog ? thoroughQuiet : 0),
    }),
  );
}
