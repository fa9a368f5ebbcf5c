import '@aurelia-a11y/testing/setup';
import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { findSplitter } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver moves the divider', async () => {
  const { state } = await renderInTestDom(
    '<a11y-splitter label="Folders" size.bind="size" max="60"><p>Inbox</p><p>Hello</p></a11y-splitter>',
    [SplitterConfiguration],
    { size: 30 },
  );
  const splitter = await findSplitter('Folders');
  await splitter.press('End');
  expect([splitter.size, state.size]).toEqual([60, 60]);
});
