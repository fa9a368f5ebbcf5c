import { spawn } from 'node:child_process';
import { findPackageJSON } from 'node:module';
import { dirname, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright';
import { build, preview } from 'vite';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { offlineFlags } from '../browsers/chromium.ts';
import { userEnvironment } from './shell.ts';

/** Builds the app with no plugin and no settings. */
export async function buildWithPlainVite(app: string): Promise<void> {
  await build({ root: app, configFile: false, logLevel: 'error' });
}

/** Serves a folder of the app until the test ends, and gives its URL. */
export async function serve(app: string, outDir = 'dist', headers: Record<string, string> = {}): Promise<string> {
  const server = await preview({
    root: app,
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0]!;
}

/** Runs the development server of the app's own Vite until the test ends, and gives its URL. */
export function serveForDevelopment(app: string): Promise<string> {
  const vite = join(dirname(findPackageJSON('vite', join(app, 'index.html'))!), 'bin/vite.js');
  const server = spawn('node', [vite, '--host', '127.0.0.1'], {
    cwd: app,
    env: userEnvironment,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', text => {
      const url = /http:\/\/[\d.:]+\//.exec((output += text));
      if (url) resolve(url[0]);
    });
    server.on('exit', () => reject(new Error(`Vite stopped.\n${output}`)));
  });
}

/** One browser serves all the tests of a file. */
let launch: Promise<Browser> | undefined;
afterAll(async () => (await launch)?.close());

/** Gives an empty page in Chromium, for the rest of the test. An error or a warning in it fails the test. */
export async function newPage(options?: BrowserContextOptions): Promise<Page> {
  launch ??= chromium.launch({ executablePath: inject('chromium'), args: offlineFlags });
  const page = await (await launch).newPage(options);
  const faults: string[] = [];
  page.on('pageerror', error => faults.push(error.message));
  page.on('console', message => {
    if (['error', 'warning'].includes(message.type())) faults.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** Opens the app, and waits for its heading. */
export async function open(url: string, given?: Page): Promise<Page> {
  const page = given ?? (await newPage());
  await page.goto(url, { timeout: 60_000 });
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}
