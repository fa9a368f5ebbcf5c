import '@aurelia-a11y/testing/setup';
import { findToolbar } from '@aurelia-a11y/testing';
import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver reads and clicks the controls', async () => {
  await renderInTestDom(
    `<a11y-toolbar label="Edit">
      <button disabled.bind="isUndone" click.trigger="isUndone = true">Undo</button><input aria-label="Find">
    </a11y-toolbar>`,
    [ToolbarConfiguration],
    { isUndone: false },
  );
  const toolbar = await findToolbar('Edit');
  await toolbar.click('Undo');
  expect([toolbar.controls, toolbar.disabled]).toEqual([['Undo', 'Find'], ['Undo']]);
});
