import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Browser, chromium } from 'playwright';
import { ensureChromium, offlineFlags } from '../../tools/browsers/chromium.ts';
import { contest } from './contest.ts';
import { reportBurst, reportGrowth } from './growth.ts';
import { reportListbox, reportLongList } from './long-lists.ts';
import { owners, reportOwners } from './profile.ts';
import { printHead } from './report.ts';
import { printResults, type Results } from './results.ts';
import { scenes } from './scenes.ts';
import { serve } from './serve.ts';
import type { ContenderName } from './src/page.ts';
import { Stage } from './stage.ts';

const { values: options } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    growth: { type: 'boolean', default: false },
    profile: { type: 'string' },
  },
});

function countOf(option: 'runs' | 'rounds'): number {
  const count = Number(options[option]);
  if (!Number.isInteger(count) || count < 1) throw new Error(`--${option} takes a whole number from 1 up.`);
  return count;
}

const runs = countOf('runs');
const rounds = countOf('rounds');
const chosenScenes = scenes.filter(({ jobs }) => jobs.some(({ name }) => new RegExp(options.only, 'i').test(name)));
if (!chosenScenes.length) throw new Error(`No job's name matches "${options.only}". Try --only tabs.`);

const server = await serve({ isForProfiles: !!options.profile });

async function inNewBrowser(work: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: offlineFlags,
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, ${rounds} rounds.`);
  try {
    await work(browser);
  } finally {
    await browser.close();
  }
}

function openStage(browser: Browser, contender: ContenderName): Promise<Stage> {
  return Stage.open(browser, server.resolvedUrls!.local[0]!, contender);
}

/** A contender keeps one page for the whole run. */
async function addRun(browser: Browser, results: Results): Promise<void> {
  const contenders = new Set(chosenScenes.flatMap(scene => scene.contenders));
  const allStages = await Promise.all([...contenders].map(contender => openStage(browser, contender)));
  for (const scene of chosenScenes) {
    const stages = allStages.filter(stage => scene.contenders.includes(stage.contender));
    for (const [job, costs] of await contest(scene, stages, rounds)) {
      results.set(job, [...(results.get(job) ?? []), costs]);
    }
  }
}

async function compare(): Promise<void> {
  const results: Results = new Map();
  for (let run = 0; run < runs; run++) await inNewBrowser(browser => addRun(browser, results));
  printResults(results);
}

async function measureGrowth(browser: Browser): Promise<void> {
  const stage = await openStage(browser, 'ours');
  await reportGrowth(stage, rounds);
  await reportLongList('table', stage, rounds);
  await reportLongList('tree', stage, rounds);
  await reportListbox(stage, rounds);
  await reportBurst(stage, rounds);
}

async function profile(browser: Browser, folder: string): Promise<void> {
  printHead('Job', ...owners);
  for (const scene of chosenScenes) {
    const stage = await openStage(browser, scene.contenders[0]!);
    await reportOwners(scene, stage, rounds, folder);
    await stage.page.close();
  }
}

try {
  const folder = options.profile;
  if (folder) await inNewBrowser(browser => profile(browser, folder));
  else if (options.growth) await inNewBrowser(measureGrowth);
  else await compare();
} finally {
  await server.close();
}
