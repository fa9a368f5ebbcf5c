import '@aurelia-a11y/testing/setup';
import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { findFileDrop } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';
import { file } from './files.ts';

test('the driver drops, reads and removes', async () => {
  const template = '<a11y-file-drop label="Files" accept=".txt" multiple></a11y-file-drop>';
  await renderInTestDom(template, [FileDropConfiguration], {});
  const drop = await findFileDrop('Files');
  await drop.drop(file('a.txt'), file('b.txt'), file('c.png'));
  expect(drop.refusals).toEqual(['c.png is not of an accepted type: .txt.']);
  await drop.remove('a.txt');
  expect(drop.names).toEqual(['b.txt']);
});
