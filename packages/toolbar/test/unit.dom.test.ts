import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, it has one Tab stop and takes an arrow', async () => {
  const { host } = await renderInTestDom(
    '<a11y-toolbar label="Edit"><button>Cut</button><button>Copy</button></a11y-toolbar>',
    [ToolbarConfiguration],
  );
  const [cut, copy] = host.querySelectorAll('button');
  expect([cut!.tabIndex, copy!.tabIndex]).toEqual([0, -1]);
  cut!.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  expect(document.activeElement).toBe(copy);
});
