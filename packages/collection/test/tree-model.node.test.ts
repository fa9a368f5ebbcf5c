import { TreeModel } from '@aurelia-a11y/collection/internal';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';

interface Item {
  id: unknown;
  children?: (Item | null)[];
}

const item = (id: unknown, ...children: (Item | null)[]): Item => ({ id, children });
const settled = () => new Promise(resolve => setTimeout(resolve));

function create() {
  const listener = { onRows: vi.fn(), onLoading: vi.fn(), onLoaded: vi.fn(), onFailed: vi.fn() };
  return { model: new TreeModel<Item>(listener), listener };
}

/** A tree whose loads the test answers. */
function createLazy(items: Item[], declaresBranches = true) {
  const calls: { id: unknown; signal: AbortSignal; resolve(items: Item[]): void; reject(error: Error): void }[] = [];
  const childrenOf = ({ id }: Item, signal: AbortSignal) =>
    new Promise((resolve, reject) => calls.push({ id, signal, resolve, reject }));
  const readers = { childrenOf, hasChildrenOf: declaresBranches ? () => true : undefined };
  const { model, listener } = create();
  model.read(items, readers);
  return { model, listener, calls, readers };
}

test('the rows are those that a recursive walk finds, after any change of expansion', async () => {
  const expansion = fc.array(fc.nat(30));
  const property = fc.property(fc.array(fc.nat(), { maxLength: 30 }), expansion, expansion, (parents, first, last) => {
    const root = item(-1);
    const all = [root];
    parents.forEach((parent, id) => {
      const child = item(id);
      all[parent % all.length]!.children!.push(child);
      all.push(child);
    });
    const walk = (list: Item[], level: number): unknown[] =>
      list.flatMap(({ id, children }, index) => {
        const isOpen = children!.length > 0 && last.includes(id as number);
        return [[id, level, index + 1, list.length, isOpen], ...(isOpen ? walk(children as Item[], level + 1) : [])];
      });

    const { model } = create();
    model.read(root.children, {}, first);
    model.setExpanded(last);

    const rows = model.rows.map(row => [row.key, row.level, row.position, row.siblings.length, row.isExpanded]);
    expect(rows).toEqual(walk(root.children as Item[], 1));
    for (const { id } of all) expect(model.indexOf(id)).toBe(model.keys.indexOf(id));
  });
  await fc.assert(property, { seed: 15, numRuns: 300 });
});

test('the place of a row passes to its next sibling, its previous one, its parent or a collapsed ancestor', () => {
  const { model } = create();
  const placeAfter = (key: string, items: Item[], expanded = ['p', 'a']) => {
    model.read([item('p', item('a', item('x')), item('b'), item('c')), item('q')], {}, ['p', 'a']);
    const old = model.nodes.get(key);
    model.read(items, {}, expanded);
    return model.keys[model.placeOf(old)];
  };
  expect(placeAfter('b', [item('p', item('a'), item('c'))])).toBe('c');
  expect(placeAfter('c', [item('p', item('a', item('x'))), item('q')])).toBe('a');
  expect(placeAfter('b', [item('p'), item('q')])).toBe('p');
  expect(placeAfter('x', [item('q')])).toBe('q');
  expect(placeAfter('x', [item('p', item('a', item('x')))], ['a'])).toBe('p');
  expect(placeAfter('x', [item('z')])).toBeUndefined();
});

test('nulls, duplicates and cycles are noted, and every other item keeps a row and a key of its own', () => {
  const { model } = create();
  const loop = item('a', item('b'));
  loop.children![0]!.children!.push(loop);
  const cases = [
    ['null', [item('a', null, item('b'))]],
    ['duplicate', [item('a', item('a'))]],
    ['cycle', [loop]],
  ] as const;
  for (const [kind, items] of cases) {
    model.read(items, {}, ['a', 'b']);
    expect(model.mistake?.kind).toBe(kind);
    expect(new Set(model.keys).size).toBe(2);
  }
});

test('depth, breadth, shared branches and a tree with no end overflow nothing', () => {
  const { model } = create();
  const ids = Array.from({ length: 100_000 }, (_, id) => id);
  model.read([ids.reduce((child, id) => item(id, child), item('leaf'))], {}, ids);
  expect(model.rows.at(-1)!.level).toBe(100_001);

  model.read([{ id: 'root', children: ids.map(id => item(id)) }], {}, ['root']);
  expect(model.indexOf(99_999)).toBe(100_000);

  model.read([ids.slice(0, 60).reduce((child, id) => item(id, child, child), item('leaf'))], {}, [59]);
  expect(model.rows).toHaveLength(3);

  model.read([1], { childrenOf: (number: number) => [number + 1] }, [1, 2]);
  expect(model.keys).toEqual([1, 2, 3]);
}, 30_000);

test('children load once, on expanding, and a branch that proves empty becomes a leaf', async () => {
  const { model, listener, calls } = createLazy([item('a')]);
  expect(calls).toHaveLength(0);
  model.setExpanded(['a', 'b']);
  expect(model.rows[0]!.loadState).toBe('loading');
  calls[0]!.resolve([item('b')]);
  await settled();
  calls[1]!.resolve([]);
  await settled();
  model.setExpanded([]);
  model.setExpanded(['a', 'b']);

  expect(model.rows.map(row => [row.key, row.isBranch, row.loadState])).toEqual([
    ['a', true, undefined],
    ['b', false, undefined],
  ]);
  expect([calls.length, listener.onLoading.mock.calls.length, listener.onLoaded.mock.calls.length]).toEqual([2, 2, 2]);
});

test('collapsing, removing and stopping abort a load, whose late answer is ignored', async () => {
  const { model, listener, calls, readers } = createLazy([item('a'), item('b'), item('c')]);
  const aborted = () => calls.map(call => call.signal.aborted);
  model.setExpanded(['a', 'b', 'c']);
  model.setExpanded(['b', 'c']);
  expect(aborted()).toEqual([true, false, false]);
  model.read([item('a'), item('c')], readers);
  expect(aborted()).toEqual([true, true, false]);
  model.stop();
  calls[0]!.resolve([item('late')]);
  calls[2]!.reject(new Error('Aborted'));
  await settled();

  expect(aborted()).toEqual([true, true, true]);
  expect(model.nodes.has('late')).toBe(false);
  expect(listener.onFailed).not.toHaveBeenCalled();
});

test.each([true, false])('a failure collapses the branch, and expanding tries again (declared: %s)', async declared => {
  const { model, listener, calls } = createLazy([item('a'), item('b')], declared);
  model.setExpanded(['a']);
  calls[0]!.reject(new Error('Offline'));
  await settled();
  expect([model.expandedKeys, model.rows[0]!.loadState]).toEqual([[], 'failed']);
  expect(listener.onFailed).toHaveBeenCalledOnce();

  model.setExpanded(['a']);
  calls[1]!.resolve([item('x')]);
  await settled();
  expect(model.keys).toEqual(['a', 'x', 'b']);
  expect(calls).toHaveLength(2);
});

test('a fresh item with the same key shows its old children until the new ones come', async () => {
  const { model, listener, calls, readers } = createLazy([item('a')]);
  model.setExpanded(['a']);
  calls[0]!.resolve([item('old')]);
  await settled();
  model.read([item('a')], readers);
  expect(model.keys).toEqual(['a', 'old']);
  calls[1]!.resolve([item('new')]);
  await settled();

  expect(model.keys).toEqual(['a', 'new']);
  expect(listener.onLoaded).toHaveBeenCalledOnce();
});
