import { IMessages } from '@aurelia-a11y/core';
import { DI } from '@aurelia/kernel';
import { takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';

const english = { close: 'Close', found: ({ count }) => `${count} found` };

test('a table follows use, and falls back to English for a missing or wrongly typed message', () => {
  const messages = DI.createContainer().get(IMessages);
  const text = messages.for(english);
  messages.use({ close: 'Schließen' });
  expect([text.close, text.found({ count: 2 })]).toEqual(['Schließen', '2 found']);

  messages.use({ found: 'Treffer' });
  expect(text).toEqual(english);
  messages.use('de');
  expect(takeWarnings()).toEqual([
    expect.stringContaining('found must be a function'),
    expect.stringContaining('takes an object'),
  ]);
});
