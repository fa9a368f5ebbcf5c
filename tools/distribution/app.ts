import { cpSync, existsSync, globSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inject } from 'vitest';
import workspace from '../../package.json' with { type: 'json' };
import { root } from '../workspace/index.ts';
import { run } from './shell.ts';

export type Manager = 'npm' | 'pnpm';
type Versions = Record<string, string>;

function readManifest(folder: string): { version: string; dependencies?: Versions } {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { version: '0.0.0' };
}

/** Our third-party dependencies as the workspace has locked them, so that a new release of one cannot change a result. */
function lockedVersions(names: string[], modules: string): Versions {
  return Object.assign(
    {},
    ...names.map(name => {
      const folder = realpathSync(join(modules, name));
      const { version, dependencies = {} } = readManifest(folder);
      return { [name]: version, ...lockedVersions(Object.keys(dependencies), folder.slice(0, -name.length)) };
    }),
  );
}

/** Makes an app outside the workspace: the shared page, under the files of a fixture. */
export function createApp(fixture: string): string {
  const app = mkdtempSync(join(inject('outside'), `${fixture}-`));
  for (const name of ['page', fixture]) cpSync(join(import.meta.dirname, 'fixtures', name), app, { recursive: true });
  return app;
}

/** The dependencies that name these packages' tarballs. With no names, all of them. */
export function tarballs(...names: string[]): Versions {
  const chosen = Object.entries(inject('tarballs')).filter(
    ([name]) => names.length === 0 || names.includes(basename(name)),
  );
  return Object.fromEntries(chosen.map(([name, path]) => [name, `file:${path}`]));
}

/** Installs the dependencies beside `aurelia`, and beside those that the fixture's own package.json lists. */
export async function install(app: string, manager: Manager, dependencies: Versions): Promise<void> {
  const fixture = readManifest(app);
  const locked = lockedVersions(Object.keys(workspace.dependencies), `${root}node_modules`);
  writeFileSync(
    join(app, 'package.json'),
    JSON.stringify({
      ...fixture,
      type: 'module',
      dependencies: { aurelia: workspace.devDependencies.aurelia, ...fixture.dependencies, ...dependencies },
      // Unlike npm, pnpm asks the registry for a tarball's siblings even when the app has them.
      ...(manager === 'npm' ? { overrides: locked } : { pnpm: { overrides: { ...locked, ...tarballs() } } }),
    }),
  );
  const options =
    manager === 'npm' ? ['--no-audit', '--no-fund'] : ['--no-frozen-lockfile', '--strict-peer-dependencies'];
  await run(app, manager, 'install', '--prefer-offline', ...options);
}

/** The Aurelia packages that are installed, named once for each copy. */
export function aureliaCopies(app: string): string[] {
  const places = ['node_modules', 'node_modules/.pnpm/*/node_modules'].map(
    modules => `${modules}/**/@aurelia/*/package.json`,
  );
  const copies = new Set(globSync(places, { cwd: app }).map(path => realpathSync(join(app, dirname(path)))));
  return [...copies].map(folder => basename(folder)).sort();
}

/** The names that each entry exports, when the user's Node imports it in that folder. */
export async function exportsOf(folder: string, name: string): Promise<string[][]> {
  const entries = JSON.stringify([name, `${name}/router`, `${name}/form`]);
  const script = `console.log(JSON.stringify(await Promise.all(${entries}.map(async entry => Object.keys(await import(entry))))))`;
  return JSON.parse(await run(folder, 'node', '--input-type=module', '--eval', script));
}
