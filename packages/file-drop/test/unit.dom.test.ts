import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';
import { file } from './files.ts';

test('with no set-up, it lists a file and removes it', async () => {
  const template = '<a11y-file-drop label="Files" value.bind="value"></a11y-file-drop>';
  const { host, state } = await renderInTestDom(template, [FileDropConfiguration], { value: [file('a.txt')] });
  host.querySelector<HTMLElement>('[aria-label="Remove a.txt"]')!.click();
  expect(state.value).toEqual([]);
});
