import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { ensureChromium, offlineFlags } from '../../tools/browsers/chromium.ts';
import { compileSource } from '../../tools/build/plugin.ts';
import { sourceAliases } from '../../tools/workspace/index.ts';
import { reportGrowth, reportLargeCases } from './growth.ts';
import { reportListbox, reportLongList } from './long-lists.ts';
import { figure, median, printHead, printRow } from './report.ts';
import type { ContenderName } from './src/page.ts';
import { Stage } from './stage.ts';
import { tables } from './table-works.ts';
import { type Contest, smallWidgets } from './works.ts';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: '' },
    profile: { type: 'string' },
  },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1)) throw new Error('--rounds takes a number from 1 up.');
const isChosen = (name: string): boolean => new RegExp(options.only, 'i').test(name);

const fewerRounds = Math.ceil(rounds / 2);

/** What ours does alone, by the name that `--only` is matched against. */
const reports: Record<string, (stage: Stage) => Promise<void>> = {
  'Growth of the accordion and tabs': stage => reportGrowth(stage, fewerRounds),
  'Growth of the table': stage => reportLongList('table', stage, fewerRounds),
  'Growth of the tree': stage => reportLongList('tree', stage, fewerRounds),
  'Growth of the listbox': stage => reportListbox(stage, fewerRounds),
  'Large cases': stage => reportLargeCases(stage, rounds),
};

const openStages = new Map<ContenderName, Stage>();

/** A contender is started when it is first needed. */
async function stageOf(name: ContenderName): Promise<Stage> {
  if (!openStages.has(name)) openStages.set(name, await Stage.open(browser, server.resolvedUrls!.local[0]!, name));
  return openStages.get(name)!;
}

async function compare({ peers, references, count, works }: Contest): Promise<void> {
  const chosen = works.filter(({ name }) => isChosen(name));
  if (!chosen.length) return;
  const names: ContenderName[] = ['ours', ...peers, ...references];
  const stages: Stage[] = [];
  for (const name of names) stages.push(await stageOf(name));

  printHead('Work, ms of CPU', ...names, 'Ratio', 'Target');
  for (const work of chosen) {
    const costs = stages.map((): number[] => []);
    // Interleaved, each round starting with another contender, so that the machine's moods fall on all alike. Round 0 warms up.
    for (let round = 0; round <= rounds; round++) {
      for (const index of stages.map((_, offset) => (round + offset) % stages.length)) {
        const { cpu } = await work.run(stages[index]!, count);
        if (round > 0) costs[index]!.push(cpu);
      }
    }
    const medians = costs.map(median);
    const ratio = medians[0]! / Math.min(...peers.map(peer => medians[names.indexOf(peer)]!));
    printRow(
      work.name,
      ...medians.map(figure),
      `${ratio.toFixed(2)}×`,
      `${work.target}×, ${ratio <= work.target ? 'met' : 'missed'}`,
    );

    if (!options.profile) continue;
    stages[0]!.profilePath = join(options.profile, `${work.name.replace(/\W+/g, '-')}.cpuprofile`);
    await work.run(stages[0]!, count);
    stages[0]!.profilePath = undefined;
  }
}

const outDir = mkdtempSync(join(tmpdir(), 'aurelia-a11y-bench-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
const config = {
  root: import.meta.dirname,
  configFile: false,
  logLevel: 'error',
  build: { outDir, minify: !options.profile },
} as const;
await build({ ...config, plugins: [compileSource()], resolve: { alias: sourceAliases } });
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
const browser = await chromium.launch({
  executablePath: ensureChromium(),
  args: offlineFlags,
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, medians of ${rounds} rounds.`);
  await compare(smallWidgets);
  await compare(tables);
  for (const [name, report] of Object.entries(reports)) {
    if (isChosen(name)) await report(await stageOf('ours'));
  }
} finally {
  await browser.close();
  await server.close();
}
