import { FocusConfiguration, IFocusManager } from '@aurelia-a11y/focus';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the link and one Tab stop, and moves no focus', async () => {
  const { host, container } = await renderOnServer(
    `<a11y-skip-link target="#content"></a11y-skip-link>
    <main id="content" a11y-focus-trap a11y-focus-keeper>
      <input a11y-focus>
      <div role="tablist" a11y-roving><b a11y-roving-item>A</b><b a11y-roving-item aria-selected="true">B</b></div>
    </main>`,
    [FocusConfiguration],
  );
  expect(host.querySelector('a[href="#content"]').textContent.trim()).toBe('Skip to main content');
  await expect.poll(() => [...host.querySelectorAll('b')].map(item => item.tabIndex)).toEqual([-1, 0]);
  const manager = container.get(IFocusManager);
  expect([await manager.focus('input'), manager.tabbables(), manager.activeElement]).toEqual([false, [], null]);
  expect(host.ownerDocument.activeElement).toBe(host.ownerDocument.body);
});
