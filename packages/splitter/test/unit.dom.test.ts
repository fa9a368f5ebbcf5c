import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, a click shows the buttons, and they resize', async () => {
  const { host, state } = await renderInTestDom(
    '<a11y-splitter label="Folders" size.bind="size" stack-below="500"><p>Inbox</p><p>Hello</p></a11y-splitter>',
    [SplitterConfiguration],
    { size: 30 },
  );
  host.querySelector<HTMLElement>('[role=separator]')!.click();
  await expect.poll(() => host.querySelector('button')).not.toBeNull();
  host.querySelector('button')!.click();
  expect(state.size).toBe(25);
});
