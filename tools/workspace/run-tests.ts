import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ensureChromium } from '../browsers/chromium.ts';

/** One Vitest runs one browser at a time, since only one page can have focus. So each lane is a process. */
const firstLane = ['chromium', 'node', 'jsdom', 'happy-dom'];
const secondLane = ['chromium-conformance', 'storybook'];

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');
const filters = process.argv.slice(2);

/** Output that is held back is printed in one piece by the caller. */
async function run(projects: string[], holdsOutput = false): Promise<{ hasPassed: boolean; output: Buffer }> {
  const options = projects.flatMap(project => ['--project', project]);
  const stdio = holdsOutput ? 'pipe' : 'inherit';
  const child = spawn(process.execPath, [vitest, 'run', ...options, ...filters], { stdio });
  const chunks: Buffer[] = [];
  child.stdout?.on('data', chunk => chunks.push(chunk));
  child.stderr?.on('data', chunk => chunks.push(chunk));
  const [exitCode] = await once(child, 'close');
  return { hasPassed: exitCode === 0, output: Buffer.concat(chunks) };
}

// Before the lanes, which would both try to install it.
ensureChromium();

// A filter may leave one lane with no test, which Vitest counts as a failure.
const lanes = filters.length ? [run([...firstLane, ...secondLane])] : [run(firstLane), run(secondLane, true)];
const results = await Promise.all(lanes);
for (const { output } of results) process.stdout.write(output);

if (results.some(({ hasPassed }) => !hasPassed)) {
  console.error('\nA test failed. Look for FAIL above.');
  process.exitCode = 1;
}
