import { cpSync, globSync, mkdtempSync, realpathSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inject } from 'vitest';
import { asDependencies, installWith, type Manager, type Versions } from './install.ts';
import { run } from './shell.ts';

/** Makes a folder of the fixtures' files. A later fixture's file replaces an earlier one's. */
function combine(parent: string, fixtures: string[]): string {
  const app = mkdtempSync(join(parent, `${fixtures.at(-1)}-`));
  for (const name of fixtures) cpSync(join(import.meta.dirname, 'fixtures', name), app, { recursive: true });
  return app;
}

/** Makes an app with nothing installed: the shared page, under the files of the fixtures. */
export function createApp(...fixtures: string[]): string {
  return combine(inject('outside'), ['page', ...fixtures]);
}

/** Makes an app shaped as Aurelia's scaffold makes them. It finds all that it needs in the toolchain's folder. */
export function createScaffold(...fixtures: string[]): string {
  return combine(inject('toolchain'), ['scaffold', ...fixtures]);
}

/** Makes a scaffold's app that shows the shared page, in TypeScript and with unit tests. */
export function createFivePackageApp(...fixtures: string[]): string {
  const app = combine(inject('toolchain'), ['page', 'scaffold', 'five-packages', ...fixtures]);
  renameSync(join(app, 'src/my-app.js'), join(app, 'src/my-app.ts'));
  return app;
}

/** Runs one of the toolchain's programs in a scaffold's app. */
export function runTool(app: string, tool: string, ...parameters: string[]): Promise<string> {
  return run(app, join(inject('toolchain'), 'node_modules/.bin', tool), ...parameters);
}

/** The dependencies that name these packages' tarballs. With no names, all of them. */
export function tarballs(...names: string[]): Versions {
  const all = Object.entries(inject('tarballs'));
  return asDependencies(all.filter(([name]) => names.length === 0 || names.includes(basename(name))));
}

export function install(app: string, manager: Manager, dependencies: Versions): Promise<void> {
  return installWith(manager, app, dependencies, tarballs());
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
  const script = `
    const modules = await Promise.all(${entries}.map(entry => import(entry)));
    console.log(JSON.stringify(modules.map(Object.keys)));`;
  return JSON.parse(await run(folder, 'node', '--input-type=module', '--eval', script));
}

/** The same, when it is loaded with `require`, which here may not fall back on ES modules, as in Jest. */
export async function requiredExportsOf(folder: string, name: string): Promise<string[][]> {
  const entries = JSON.stringify([name, `${name}/router`, `${name}/form`]);
  const script = `console.log(JSON.stringify(${entries}.map(entry => Object.keys(require(entry)).sort())))`;
  return JSON.parse(await run(folder, 'node', '--no-experimental-require-module', '--eval', script));
}
