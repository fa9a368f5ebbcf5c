import { foldFor } from '@aurelia-a11y/collection/internal';
import { expect, test } from 'vitest';
import { CommandIndex } from '../src/command-index.ts';

const commands = [
  { label: 'Export', keywords: ['save', 'download'] },
  { label: 'Turn on autosave' },
  { label: 'Quick save' },
  { label: 'Save résumé (PDF)' },
  { label: 'Save' },
].map(command => ({ ...command, run() {} }));

const find = (query: string) => new CommandIndex(commands, foldFor('en')).find(query).map(({ label }) => label);

test('a whole label comes first, then its start, a word’s start, any part, and a keyword', () => {
  expect(find('save')).toEqual(commands.map(({ label }) => label).reverse());
});

test('a blank query keeps the order', () => {
  expect(find('  ')).toEqual(commands.map(({ label }) => label));
});

test.each(['RESUME', ' pdf   save ', '(pdf'])('"%s" is read as plain words, in any order, case and accent', query => {
  expect(find(query)).toEqual(['Save résumé (PDF)']);
});

test('every word must be found', () => {
  expect(find('save print')).toEqual([]);
});
