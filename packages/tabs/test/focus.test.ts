import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectSelected, items, renderTabs, tab } from './support.ts';

const editor = `
  <button>Before</button>
  <a11y-tabs label="Letters" active-tab.bind="current" activation.bind="activation">
    <div a11y-tab-list>
      <button repeat.for="item of tabs" a11y-tab="value.bind: item.id; disabled.bind: item.disabled" disabled.bind="item.dead">\${item.id}</button>
    </div>
    <div repeat.for="item of tabs" a11y-tab-panel.bind="item.id"><button if.bind="!item.empty">In \${item.id}</button></div>
  </a11y-tabs>`;

test('removing the selected tab selects and focuses an enabled neighbour', async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b', 'c', 'd', 'e'), current: 'c' });
  state.tabs[3].disabled = true;
  await click(tab('c'));
  state.tabs.splice(2, 1);
  await expectSelected('e', { focused: true });
  state.tabs = items('a', 'b');
  await expectSelected('b', { focused: true });
  expect(state.current).toBe('b');
  state.tabs = [];
  await expect.element(page.getByRole('button', { name: 'Before' })).toHaveFocus();
});

test("removal takes no focus from elsewhere, and yields to the app's own choice of tab", async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b', 'c', 'd'), current: 'd' });
  await press('Tab');
  state.tabs.pop();
  await expectSelected('c');
  expect(page.getByRole('button', { name: 'Before' }).element()).toHaveFocus();

  await press('Tab');
  state.tabs.pop();
  state.current = 'a';
  await expectSelected('a', { focused: true });
});

test('with manual activation, focus goes from a removed tab to its neighbour and selection stays', async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b', 'c', 'd'), current: 'a', activation: 'manual' });
  await press('Tab', 'Tab', 'ArrowRight', 'ArrowRight');
  state.tabs.splice(2, 1);
  await expect.element(tab('d')).toHaveFocus();
  expect(state.current).toBe('a');
});

test('the focused tab keeps focus when it is moved, replaced or disabled, and hands it on when it cannot', async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b', 'c'), current: 'a' });
  await click(tab('a'));
  for (const change of [() => state.tabs.reverse(), () => (state.tabs = items('b', 'a', 'c'))]) {
    change();
    await settled();
    await expectSelected('a', { focused: true });
  }
  state.tabs[1].disabled = true;
  await settled();
  expect(tab('a').element()).toHaveFocus();
  state.tabs[1].dead = true;
  await expect.element(tab('c')).toHaveFocus();
  expect(tab('c').element()).toHaveAttribute('tabindex', '0');
});

test('focus goes to the new tab when the app hides or removes the panel that holds it', async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b', 'c'), current: 'a' });
  await press('Tab', 'Tab', 'Tab');
  state.current = 'b';
  await expectSelected('b', { focused: true });
  await press('Tab', 'Tab');
  state.current = 'c';
  await expectSelected('c', { focused: true });
  await press('Tab', 'Tab');
  state.tabs.pop();
  await expectSelected('b', { focused: true });
});

test('focus stays in the panel when its only control goes', async () => {
  const { state } = await renderTabs(editor, { tabs: items('a', 'b'), current: 'a' });
  await press('Tab', 'Tab', 'Tab', 'Tab');
  state.tabs[0].empty = true;
  await expect.element(page.getByRole('tabpanel', { name: 'a' })).toHaveFocus();
});

test('tabs that all start disabled select one once it is enabled', async () => {
  const { state } = await renderTabs(editor, {
    tabs: items('a', 'b').map(item => ({ ...item, dead: true })),
    current: undefined,
  });
  state.tabs[1].dead = false;
  await expectSelected('b');
});
