import { parseArgs } from 'node:util';
import { type BrowserName, browserNames, type Session, startSession } from '../orca/index.ts';
import { markTopOfEachPage } from './page.ts';
import { type Outcome, play, type Stage } from './play.ts';
import { describe, loadSuites, type Scenario } from './scenario.ts';
import { serveStories } from './storybook.ts';
import { Transcript } from './transcript.ts';

const { values: options, positionals: suiteNames } = parseArgs({
  allowPositionals: true,
  options: {
    browser: { type: 'string' },
    grep: { type: 'string', default: '' },
    record: { type: 'boolean' },
    storybook: { type: 'string' },
    debug: { type: 'string' },
  },
});

// Exiting runs the handlers that end Orca and the browser, which a signal alone would leave behind.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

const browsers = browserNames.filter(name => name === (options.browser ?? name));
if (browsers.length === 0) throw new Error(`--browser is one of ${browserNames.join(', ')}.`);

const suites = await loadSuites(suiteNames);
const cases = suites.flatMap(suite => {
  const transcript = new Transcript(suite);
  if (transcript.stale && !options.record)
    throw new Error(`The scenarios of ${suite.name} have changed. Run: test:speech ${suite.name} --record`);
  return suite.scenarios
    .filter(({ name }) => name.includes(options.grep))
    .map(scenario => ({ title: `${suite.name}: ${scenario.name}`, scenario, transcript }));
});
if (cases.length === 0) throw new Error(`No scenario has "${options.grep}" in its name.`);

async function check(scenario: Scenario, transcript: Transcript, stage: Stage): Promise<Outcome> {
  const recorded = transcript.get(scenario, stage.browser);
  return recorded
    ? play(scenario, stage, recorded)
    : { speech: [], fault: 'It has no transcript. Run it with --record.' };
}

async function record(scenario: Scenario, transcript: Transcript, stage: Stage): Promise<Outcome> {
  const outcome = await play(scenario, stage);
  if (!outcome.fault) transcript.save(scenario, stage.browser, outcome.speech);
  return outcome;
}

function report(result: string, title: string, { steps }: Scenario, { speech, fault }: Outcome): void {
  console.log(`${result} ${title}`);
  if (!fault && !options.record) return;
  speech.forEach((heard, index) =>
    console.log(`       ${describe(steps[index]!)} → ${heard.join(' | ') || '(silence)'}`),
  );
  if (fault) console.log(`     ${fault}`);
}

async function openSession(browser: BrowserName): Promise<Session> {
  const session = await startSession(browser, options.debug && `${options.debug}.${browser}.log`);
  await markTopOfEachPage(session);
  return session;
}

const secondsSince = (start: number): string => `${((performance.now() - start) / 1000).toFixed(1)} s`;

const storybook = await serveStories(suites, options.storybook);
let failures = 0;
const replays: string[] = [];
for (const browser of browsers) {
  let session = await openSession(browser);
  try {
    for (const { title, scenario, transcript } of cases) {
      const stage = (): Stage => ({ session, browser, storybookUrl: storybook?.url });
      const run = (): Promise<Outcome> => (options.record ? record : check)(scenario, transcript, stage());
      const start = performance.now();
      let outcome = await run();
      // What Orca says depends on timing, which a busy machine disturbs.
      if (outcome.fault && !options.record) {
        report('REPLAY', `[${browser}] ${title}`, scenario, outcome);
        replays.push(`[${browser}] ${title}`);
        // The browser or Orca may be stuck, which would fail every later scenario too.
        await session.close();
        session = await openSession(browser);
        outcome = await run();
      }
      report(outcome.fault ? 'FAIL' : 'ok  ', `[${browser}] ${title} (${secondsSince(start)})`, scenario, outcome);
      if (outcome.fault) failures++;
    }
  } finally {
    await session.close();
  }
}
await storybook?.close();

if (replays.length > 0) console.log(['\nReplayed once:', ...replays].join('\n  '));
console.log(`\nTook ${secondsSince(0)}.\n${cases.length * browsers.length - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
