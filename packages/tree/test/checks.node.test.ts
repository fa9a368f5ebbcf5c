import { TreeModel } from '@aurelia-a11y/collection/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Checks } from '../src/checks.ts';

function create(items: unknown[], disabled: unknown[] = []) {
  const model = new TreeModel({ onRows: () => checks.update() });
  const checks: Checks = new Checks(model, node => disabled.includes(node.key));
  model.read(items, {});
  return { model, checks };
}

test('after any toggles a branch agrees with its children, and disabled and absent keys are untouched', async () => {
  const ids = fc.array(fc.nat(20), { maxLength: 6 });
  const parents = fc.array(fc.nat(), { minLength: 1, maxLength: 20 });
  const property = fc.property(parents, ids, ids, (places, disabled, toggles) => {
    const all = [{ id: -1, children: [] as unknown[] }];
    places.forEach((place, id) => {
      const child = { id, children: [] };
      all[place % all.length]!.children.push(child);
      all.push(child);
    });
    const { model, checks } = create(all[0]!.children, disabled);
    checks.set(['absent']);
    for (const id of toggles) {
      const keys = checks.toggle([model.nodes.get(id % places.length)!]);
      checks.set(keys);
      expect(checks.keys).toEqual(keys);
      expect(keys).toContain('absent');
      for (const node of model.nodes.values()) {
        const below = new Set(node.children!.map(child => checks.stateOf(child)));
        if (below.size) expect(checks.stateOf(node)).toBe(below.size > 1 ? 'mixed' : [...below][0]);
        else if (disabled.includes(node.key as number)) expect(checks.stateOf(node)).toBe(false);
      }
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 200 });
});

test('a branch with a disabled child can be cleared again', () => {
  const { model, checks } = create([{ id: 'p', children: ['a', 'b'] }], ['b']);
  checks.set(checks.toggle(model.roots));
  expect(checks.keys).toEqual(['a']);
  expect(checks.toggle(model.roots)).toEqual([]);
});

test('a branch that was checked under one filter checks nothing under the next', () => {
  const { model, checks } = create([{ id: 'p', children: ['a'] }]);
  checks.set(checks.toggle(model.roots));
  model.read([{ id: 'p', children: ['b'] }], {});
  expect(checks.keys).toEqual(['a']);
});
