import { FocusConfiguration, IFocusManager } from '@aurelia-a11y/focus';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

const focusedId = () => document.activeElement.id;

test('the skip link, a toolbar, a bound flag and a trap move focus with no set-up', async () => {
  const { host, state, container } = await renderInTestDom(
    `<a11y-skip-link></a11y-skip-link>
    <main id="main" a11y-focus-keeper>
      <div a11y-roving><button id="a" a11y-roving-item>A</button><button id="b" a11y-roving-item>B</button></div>
      <input id="search" a11y-focus.bind="searching">
      <div if.bind="editing" a11y-focus-trap><button id="done">Done</button></div>
    </main>`,
    [FocusConfiguration],
    { searching: false, editing: false },
  );
  host.querySelector('a').click();
  expect(focusedId()).toBe('main');
  await container.get(IFocusManager).focus('#a');
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  expect(focusedId()).toBe('b');
  state.searching = true;
  await expect.poll(focusedId).toBe('search');
  state.editing = true;
  await expect.poll(focusedId).toBe('done');
  state.editing = false;
  await expect.poll(focusedId).toBe('search');
});
