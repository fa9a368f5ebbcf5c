import { spawn } from 'node:child_process';
import { chromium, type Page } from 'playwright';
import { build, preview } from 'vite';
import { expect, inject, onTestFinished } from 'vitest';
import { offlineFlags } from '../browsers/chromium.ts';
import { userEnvironment } from './shell.ts';

/** Builds the app with no plugin and no settings. */
export async function buildWithPlainVite(app: string): Promise<void> {
  await build({ root: app, configFile: false, logLevel: 'error' });
}

/** Serves a folder of the app until the test ends, and gives its URL. */
export async function serve(app: string, outDir = 'dist'): Promise<string> {
  const server = await preview({
    root: app,
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0]!;
}

/** Runs the development server of the app's own Vite until the test ends, and gives its URL. */
export function serveForDevelopment(app: string): Promise<string> {
  const server = spawn('node', ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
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

/** Opens the app in Chromium. An error or a warning in the page fails the test. */
export async function open(url: string): Promise<Page> {
  const browser = await chromium.launch({ executablePath: inject('chromium'), args: offlineFlags });
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on('pageerror', error => faults.push(error.message));
  page.on('console', message => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url, { timeout: 60_000 });
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}
