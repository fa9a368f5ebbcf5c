import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';
import { file, pick } from './files.ts';

conformance('file-drop', {
  register: [FileDropConfiguration],
  template: `<a11y-file-drop label="Files" value.bind="value" accept.bind="accept" multiple.bind="multiple"
    max-size.bind="maxSize"></a11y-file-drop>`,
  state: text => ({ value: [file(text)], accept: '.txt', multiple: true, maxSize: 100 }),
  async open({ app }) {
    await press('Tab');
    pick(app.getByLabelText('Files', { exact: true }).element(), file('new.txt'));
    await expect.element(app.getByRole('button', { name: 'Remove new.txt' })).toBeVisible();
  },
  async close({ app }) {
    await press('Tab', 'Tab', 'Enter');
    await expect.element(app.getByRole('button', { name: 'Remove new.txt' })).not.toBeInTheDocument();
  },
  wrong: { value: 'a.txt', accept: 'txt', multiple: 'perhaps', maxSize: '5 MB' },
});

const [first, second] = [file('a.txt'), file('b.txt')];

controlConformance('file-drop', {
  register: [FileDropConfiguration],
  element: 'a11y-file-drop',
  attributes: 'multiple',
  part: '[type=file]',
  first: { value: [first], entries: ['a.txt'] },
  second: { value: [first, second], entries: ['a.txt', 'b.txt'] },
  // As from any empty file input.
  empty: { value: [], entries: [''] },
  change: async host => pick(host.querySelector('input')!, second),
  shown: part => part.closest('a11y-file-drop')!.querySelector('ul')!.textContent,
});
