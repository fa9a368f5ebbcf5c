import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';
import { generatedFiles, reportFolder } from '../files.ts';
import { readSurface } from '../surface.ts';

const packages = await readSurface();
const resources = packages.flatMap(surface => surface.resources);
const advice = 'The public surface has changed. If that is meant, run `npx -y pnpm@10 surface` and commit the result';

test.for(Object.entries(generatedFiles(packages)))('%s is up to date', ([path, text]) => {
  expect(text, advice).toBe(existsSync(root + path) ? readFileSync(root + path, 'utf8').replaceAll('\r\n', '\n') : '');
});

test('no report outlives its package', () => {
  expect(readdirSync(root + reportFolder).sort(), advice).toEqual(packages.map(({ folder }) => `${folder}.md`).sort());
});

test('every resource, bindable and event has a description for editors to show', () => {
  const undescribed = resources.flatMap(resource =>
    [resource, ...resource.bindables, ...resource.events]
      .filter(part => !part.description)
      .map(part => `${resource.name}: ${'attribute' in part ? part.attribute : part.name}`),
  );

  expect(resources.map(({ name }) => name)).toContain('a11y-tabs');
  expect(undescribed).toEqual([]);
});

// A package with no public entry emits on behalf of the widgets that use it.
test.for(packages.filter(({ entries }) => entries.length > 0))(
  'every event that $name emits has a @fires tag, and so is in its report',
  surface => {
    const source = globSync(`${root}packages/${surface.folder}/src/**/*.ts`)
      .map(path => readFileSync(path, 'utf8'))
      .join('\n');
    const emitted = [...source.matchAll(/\bemit\([^,]+, '([\w-]+)'/g)].map(match => match[1]);

    expect(surface.resources.flatMap(({ events }) => events.map(({ name }) => name))).toEqual(
      expect.arrayContaining(emitted),
    );
  },
);
