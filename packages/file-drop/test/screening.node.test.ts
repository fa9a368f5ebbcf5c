import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { screen } from '../src/screening.ts';
import { sizeText } from '../src/size-text.ts';
import { file } from './files.ts';

test.each([
  ['.jpg', 'PHOTO.JPG', '', true],
  ['.JPG', 'photo.jpg', '', true],
  ['.jpg', 'photo.jpg.old', '', false],
  ['.jpg', 'jpg', 'image/jpeg', false],
  ['.tar.gz', 'site.tar.gz', '', true],
  [' .pdf , IMAGE/* ,', 'a', 'image/png', true],
  ['image/*', 'a.png', 'imagery/png', false],
  ['text/plain', 'a', 'text/plain;charset=utf-8', true],
  ['text/plain', 'a.txt', '', false],
  ['*/*', 'a', '', true],
])('accept "%s" with %s of type "%s": %s', (accept, name, type, isAdded) => {
  const { added } = screen({ files: [file(name, type)] }, [], { accept, multiple: false });
  expect(added).toHaveLength(isAdded ? 1 : 0);
});

test('each file is added or refused, and what is added keeps to the rules', async () => {
  const files = fc.array(fc.tuple(fc.constantFrom('a.txt', 'b.txt', 'c.png'), fc.nat(4)));
  await fc.assert(
    fc.property(files, fc.nat(4), fc.integer({ min: 1, max: 4 }), (specs, maxSize, maxFiles) => {
      const offered = specs.map(([name, size]) => file(name, '', size));
      const rules = { accept: '.txt', multiple: true, maxSize, maxFiles };
      const { added, rejections } = screen({ files: offered }, [], rules);
      const label = (one: File) => `${one.name} ${one.size}`;
      const fitting = new Set(offered.filter(one => one.name !== 'c.png' && one.size <= maxSize).map(label));
      expect(added.map(label)).toEqual([...fitting].slice(0, maxFiles));
      expect(added.length + rejections.length).toBe(offered.length);
    }),
    { seed: 1 },
  );
});

test('a size is never rounded up', () => {
  expect([0, 999, 1000, 1_999_999].map(size => sizeText(size, 'en'))).toEqual([
    '0 bytes',
    '999 bytes',
    '1 kB',
    '1.9 MB',
  ]);
});
