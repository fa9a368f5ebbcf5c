import { globSync, readFileSync } from 'node:fs';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';

const read = (path: string) => JSON.parse(readFileSync(root + path, 'utf8'));
const single = read('package.json');
const ui = read('packages/ui/package.json');
const packages = globSync('packages/*/package.json', { cwd: root }).map(read);
const merged = (field: string) => Object.assign({}, ...packages.map(manifest => manifest[field]));

test('the root package, which an install from git gives, has the version and entries of ui, and testing', () => {
  expect(single.version).toBe(ui.version);
  expect(Object.keys(single.exports)).toEqual([...Object.keys(ui.exports), './testing', './testing/setup']);
});

test('the root package has the third-party dependencies and the peers of every package', () => {
  const thirdParty = Object.entries(merged('dependencies')).filter(([name]) => !name.startsWith('@aurelia-a11y/'));
  const peers = Object.keys(merged('peerDependencies')).map(name => [name, single.devDependencies.aurelia]);

  expect(single.dependencies).toEqual(Object.fromEntries(thirdParty));
  expect(single.peerDependencies).toEqual(Object.fromEntries(peers));
});

test('an install from git downloads no tool but TypeScript', () => {
  expect(Object.keys(single.devDependencies).filter(name => !/^@?aurelia(\/|$)/.test(name))).toEqual(['typescript']);
});

test("the lockfile of the apps' tools names no registry", () => {
  expect(readFileSync(`${root}tools/distribution/fixtures/toolchain/pnpm-lock.yaml`, 'utf8')).not.toContain('tarball:');
});
