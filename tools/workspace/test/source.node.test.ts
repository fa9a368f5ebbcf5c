import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(root + path, 'utf8');

function circles(imports: Map<string, string[]>) {
  const reachable = (from: string) => {
    const found = new Set(imports.get(from));
    for (const file of found) for (const next of imports.get(file) ?? []) found.add(next);
    return found;
  };
  const reach = new Map([...imports.keys()].map(file => [file, reachable(file)]));
  const groups = [...reach].map(([file, others]) => [...others].filter(other => reach.get(other)?.has(file)).sort());
  return [...new Map(groups.map(group => [group.join(), group])).values()].filter(group => group.length > 0);
}

test('a circle of imports is found', () => {
  expect(circles(new Map(Object.entries({ a: ['b'], b: ['c', 'd'], c: ['a'], d: [] })))).toEqual([['a', 'b', 'c']]);
});

test('no circle of imports spans more than four files, counting those of types', () => {
  const files = globSync('packages/*/src/**/*.ts', { cwd: root });
  const importsOf = (file: string) =>
    [...read(file).matchAll(/from '(\.[^']+\.ts)'/g)].map(([, path]) => join(dirname(file), path));

  expect(circles(new Map(files.map(file => [file, importsOf(file)]))).filter(group => group.length > 4)).toEqual([]);
});

test.for(globSync('*/README.md', { cwd: `${root}packages` }))('%s is titled with its npm name', path => {
  expect(read(`packages/${path}`).split(/\r?\n/)[0]).toBe(`# @aurelia-a11y/${dirname(path)}`);
});
