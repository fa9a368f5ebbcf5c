import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { root } from '../workspace/index.ts';
import type { PageServer, Suite } from './scenario.ts';

/**
 * Serves the stories that the suites need. `source` is a static Storybook's folder or a running one's URL.
 * Without it, the suites' own story files are built.
 */
export async function serveStories(suites: Suite[], source?: string): Promise<PageServer | undefined> {
  const needy = suites.filter(suite => storiesOf(suite).length > 0);
  if (needy.length === 0) return undefined;
  const server = source?.startsWith('http')
    ? { url: source, close() {} }
    : await serveFolder(source ?? (await build(needy)));

  const response = await fetch(new URL('index.json', server.url));
  if (!response.ok) throw new Error(`There is no Storybook at ${source}. Build it first, or leave out --storybook.`);
  const { entries } = (await response.json()) as { entries: object };
  const unknown = needy.flatMap(storiesOf).find(id => !(id in entries));
  if (unknown) throw new Error(`There is no story "${unknown}". Choose from: ${Object.keys(entries).join(', ')}.`);
  return server;
}

/** The story alone. `embed` keeps its play function from running, and axe is turned off. */
export function storyPath(id: string): string {
  return `iframe.html?id=${id}&viewMode=story&embed=true&globals=a11y.manual:!true`;
}

function storiesOf({ scenarios }: Suite): string[] {
  return scenarios.flatMap(scenario => ('story' in scenario ? [scenario.story] : []));
}

async function build(suites: Suite[]): Promise<string> {
  const storyFiles = readdirSync(join(root, 'apps/storybook/src'))
    .filter(file => file.endsWith('.stories.ts') && suites.some(({ name }) => file.startsWith(`${name}.`)))
    .map(file => file.replace('.stories.ts', ''));
  const folder = mkdtempSync(join(tmpdir(), 'speech-stories-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

  console.log(`Building the stories of ${storyFiles.join(', ')}.`);
  const storybook = join(root, 'node_modules/.bin/storybook');
  const args = ['build', '--test', '--preview-only', '--quiet', '--disable-telemetry', '--output-dir', folder];
  await promisify(execFile)(storybook, args, {
    cwd: root,
    env: { ...process.env, STORIES: storyFiles.join(',') },
  }).catch((error: { stdout: string; stderr: string }) => {
    throw new Error(`The stories did not build.\n${error.stdout}${error.stderr}`);
  });
  return folder;
}

async function serveFolder(folder: string): Promise<PageServer> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: resolve(folder) },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls!.local[0]!, close: () => server.close() };
}
