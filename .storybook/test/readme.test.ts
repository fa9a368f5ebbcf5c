import { expect, test } from 'vitest';
import { parseReadme } from '../manual/readme.ts';

test('a README is split at its headings, but not at those in code', () => {
  const { introduction, sections } = parseReadme(
    '# Tabs\nIntro\n## Install\n```sh\n# comment\n## more\n```\n## API\nText',
  );

  expect(introduction).toBe('Intro\n');
  expect(sections).toEqual([
    { heading: 'Install', markdown: '## Install\n```sh\n# comment\n## more\n```\n' },
    { heading: 'API', markdown: '## API\nText\n' },
  ]);
});

test.each([
  ['[focus](../focus/README.md)', '[focus](?path=/docs/focus--docs)'],
  ['[keys](../modal-dialog/README.md#keyboard)', '[keys](?path=/docs/modal-dialog--docs#keyboard)'],
  ['[strings](../../packages/locales)', '[strings](?path=/docs/languages--docs)'],
  ['[testing](../../docs/testing.md)', 'testing'],
  [
    '[APG](https://www.w3.org/WAI/ARIA/apg/) and [API](#api)',
    '[APG](https://www.w3.org/WAI/ARIA/apg/) and [API](#api)',
  ],
])('the link in %s works in the manual', (source, result) => {
  expect(parseReadme(source).introduction).toBe(`${result}\n`);
});
