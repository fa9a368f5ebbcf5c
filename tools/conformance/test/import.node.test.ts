import { globSync } from 'node:fs';
import { root } from '@tools/workspace';
import { expect, onTestFinished, test } from 'vitest';

const entries = globSync('packages/*/src/{index,internal}.ts', { cwd: root }).sort();
const domGlobals = [
  'window',
  'document',
  'customElements',
  'HTMLElement',
  'Element',
  'Node',
  'CSS',
  'CSSStyleSheet',
  'matchMedia',
  'MutationObserver',
];

test('there are packages to import', () => {
  expect(entries).toContain('packages/core/src/index.ts');
});

test.for(entries)('importing %s in Node touches no DOM', async entry => {
  // The getters also see a guarded look, such as `typeof document`. A dependency may look: the stack tells whose it was.
  const touched = [];
  for (const name of domGlobals) {
    const get = () => {
      const caller = new Error().stack.split('\n')[2];
      if (!caller.includes('node_modules')) touched.push(`${name} ${caller.trim()}`);
    };
    Object.defineProperty(globalThis, name, { configurable: true, get });
    onTestFinished(() => void Reflect.deleteProperty(globalThis, name));
  }

  await import(`${root}${entry}`);

  expect(touched).toEqual([]);
});
