import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import workspace from '../../package.json' with { type: 'json' };
import { root } from '../workspace/index.ts';
import { run } from './shell.ts';

export type Manager = 'npm' | 'pnpm';
export type Versions = Record<string, string>;

function readManifest(folder: string): { version: string; dependencies?: Versions } {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { version: '0.0.0' };
}

/** Our third-party dependencies as the workspace has locked them, so that a new release cannot change a result. */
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

/** The strict options fail where a user would be warned. */
const options: Record<Manager, string[]> = {
  npm: ['--no-audit', '--no-fund', '--engine-strict'],
  pnpm: ['--no-frozen-lockfile', '--strict-peer-dependencies'],
};

/** Installs the dependencies beside `aurelia`, and beside those that the folder's own package.json lists. */
export async function installWith(
  manager: Manager,
  folder: string,
  dependencies: Versions,
  siblings: Versions,
): Promise<void> {
  const own = readManifest(folder);
  const locked = lockedVersions(Object.keys(workspace.dependencies), `${root}node_modules`);
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({
      ...own,
      type: 'module',
      dependencies: { aurelia: workspace.devDependencies.aurelia, ...own.dependencies, ...dependencies },
      // Unlike npm, pnpm asks the registry for a tarball's siblings even when the app has them.
      ...(manager === 'npm' ? { overrides: locked } : { pnpm: { overrides: { ...locked, ...siblings } } }),
    }),
  );
  await run(folder, manager, 'install', '--prefer-offline', ...options[manager]);
}

/** The dependencies that name tarballs. */
export function asDependencies(tarballs: [name: string, path: string][]): Versions {
  return Object.fromEntries(tarballs.map(([name, path]) => [name, `file:${path}`]));
}
