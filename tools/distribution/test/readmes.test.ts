import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../../workspace/index.ts';
import { createScaffold, runTool } from '../app.ts';
import { newPage, serve } from '../browser.ts';
import { firstExample } from '../readme.ts';

/** A package with no entry but `/internal` has nothing to show. */
const internalOnly = ['control', 'collection'];

const packages = globSync('packages/*/package.json', { cwd: root }).map(dirname);
const examples = ['.', ...packages.filter(folder => !internalOnly.includes(basename(folder)))].map(folder => {
  const markdown = readFileSync(join(root, folder, 'README.md'), 'utf8');
  return { name: folder === '.' ? 'root' : basename(folder), markdown, ...firstExample(markdown) };
});
const apps = examples.filter(({ files }) => 'main.ts' in files);
const specs = examples.filter(({ files }) => 'my-app.spec.ts' in files);

/** What the scaffold has before anything is pasted. */
const untouched = { 'my-app.ts': 'export class MyApp {}\n', 'my-app.html': '<p>Hello</p>\n' };

// The examples share one app, each in a folder of its own, so that one build serves them all.
const app = createScaffold('readmes');

function write(path: string, text: string) {
  mkdirSync(dirname(join(app, path)), { recursive: true });
  writeFileSync(join(app, path), text);
}

beforeAll(async () => {
  for (const { name, files } of examples) {
    for (const [file, text] of Object.entries({ ...untouched, ...files })) write(`src/${name}/${file}`, text);
  }
  const page = readFileSync(join(app, 'index.html'), 'utf8');
  for (const { name } of apps) write(`pages/${name}.html`, page.replace('/src/', `/src/${name}/`));
  await runTool(app, 'vite', 'build');
});

test('every README starts with an app or a unit test, in whole files', () => {
  const without = examples.filter(example => !apps.includes(example) && !specs.includes(example));

  expect(without.map(({ name }) => name)).toEqual([]);
});

test.for(apps)('$name says to install what its example imports', ({ files, installs }) => {
  const imported = Object.values(files).flatMap(code => code.match(/(?<=')@aurelia-a11y\/[\w-]+/g) ?? []);

  expect(imported.filter(name => !installs.includes(name))).toEqual([]);
});

test.for(examples)('$name shows no registration that starts nothing', ({ markdown }) => {
  const statements = markdown.match(/^Aurelia\s*\.register\([^;]*;/gm) ?? [];

  expect(statements.filter(statement => !statement.includes('.start()'))).toEqual([]);
});

test('the examples type-check', async () => {
  expect(await runTool(app, 'tsc', '--noEmit')).toBe('');
});

/** Aurelia leaves an element or an attribute that is not registered as it is, with no error. */
function unregisteredNames() {
  return [...document.querySelectorAll('*')].flatMap(element => {
    const resources = Object.keys(element.$au ?? {});
    const isKnown = name =>
      resources.includes(
        name === element.localName ? 'au:resource:custom-element' : `au:resource:custom-attribute:${name}`,
      );
    return [element.localName, ...element.getAttributeNames()].filter(
      name => name.startsWith('a11y-') && !isKnown(name),
    );
  });
}

test.for(apps)('the example of $name runs, and its first button can be pressed', async ({ name }) => {
  const url = await serve(app);
  const page = await newPage();
  await page.route(url, route => route.fulfill({ path: join(app, `dist/pages/${name}.html`) }));

  await page.goto(url);
  await page.locator('my-app *').first().waitFor({ state: 'attached' });
  expect(await page.evaluate(unregisteredNames)).toEqual([]);

  const button = page.getByRole('button').first();
  if (await button.isVisible()) await button.press('Enter');
  await page.evaluate(() => new Promise(requestAnimationFrame));
});

test.for(specs)('the example of $name passes as a unit test', async ({ name }) => {
  const report = JSON.parse(await runTool(app, 'vitest', 'run', `src/${name}/`, '--reporter=json'));

  expect(report.success).toBe(true);
  expect(report.numPassedTests).toBeGreaterThan(0);
});
