import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectSelected, items, renderTabs, tab } from './support.ts';

test('arrows, Home and End select, wrap, and pass over disabled and hidden tabs', async () => {
  await renderTabs(`
    <a11y-tabs label="Letters">
      <div a11y-tab-list>
        <button a11y-tab="hidden" show.bind="false">hidden</button>
        <button a11y-tab="a">a</button>
        <button a11y-tab="value: b; disabled: true">b</button>
        <button a11y-tab="c" disabled>c</button>
        <button a11y-tab="d">d</button>
        <button a11y-tab="e">e</button>
      </div>
      <div repeat.for="id of ['hidden', 'a', 'b', 'c', 'd', 'e']" a11y-tab-panel.bind="id">About \${id}</div>
    </a11y-tabs>`);
  for (const [key, name] of [
    ['Tab', 'a'],
    ['ArrowRight', 'd'],
    ['End', 'e'],
    ['ArrowRight', 'a'],
    ['ArrowLeft', 'e'],
    ['Home', 'a'],
    ['ArrowDown', 'a'],
  ]) {
    await press(key);
    await expectSelected(name, { focused: true });
  }
  await press('Tab');
  await expect.element(page.getByRole('tabpanel', { name: 'a' })).toHaveFocus();
});

test('arrows follow the visual order under an inherited dir="rtl", and the orientation', async () => {
  const { state } = await renderTabs(
    '<div dir="rtl"><a11y-tabs label="Letters" tabs.bind="tabs" orientation.bind="orientation"></a11y-tabs></div>',
    { tabs: items('a', 'b', 'c'), orientation: 'horizontal' },
  );
  await press('Tab', 'ArrowLeft');
  await expectSelected('b', { focused: true });

  state.orientation = 'VERTICAL';
  await expect.element(page.getByRole('tablist', { name: 'Letters' })).toHaveAttribute('aria-orientation', 'vertical');
  await press('ArrowLeft', 'ArrowDown');
  await expectSelected('c', { focused: true });
});

test('with manual activation, Tab leaves from the focused tab and comes back to the selected one', async () => {
  await renderTabs('<a11y-tabs label="Letters" tabs.bind="tabs" activation="manual" active-tab="b"></a11y-tabs>', {
    tabs: items('a', 'b', 'c'),
  });
  await press('Tab', 'ArrowLeft');
  await expect.element(tab('a')).toHaveFocus();
  await press('Tab');
  await expect.element(page.getByRole('tabpanel', { name: 'b' })).toHaveFocus();
  await press('Shift+Tab');
  await expectSelected('b', { focused: true });
  await press('ArrowRight', 'Enter');
  await expectSelected('c', { focused: true });
  await press('Home', 'Space');
  await expectSelected('a', { focused: true });
});

test('any element can be a tab, and a button does not submit its form', async () => {
  const { state } = await renderTabs(
    `
    <form submit.trigger="submitted = true">
      <a11y-tabs label="Letters" activation="manual">
        <div a11y-tab-list><button a11y-tab="a">a</button><span a11y-tab="b">b</span><div><a a11y-tab="c">c</a></div></div>
        <div repeat.for="id of ['a', 'b', 'c']" a11y-tab-panel.bind="id">About \${id}</div>
      </a11y-tabs>
    </form>`,
    { submitted: false },
  );
  await press('Tab', 'ArrowRight', 'Space');
  await expectSelected('b', { focused: true });
  await press('ArrowRight', 'Enter');
  await expectSelected('c', { focused: true });
  await click(tab('a'));
  await expectSelected('a', { focused: true });
  expect(state.submitted).toBe(false);
});

test('Delete and the close mark ask the app to close a closable, enabled tab', async () => {
  const tabs = items('a', 'b', 'c', 'd').map(item => ({
    ...item,
    closable: item.id !== 'a',
    disabled: item.id === 'd',
  }));
  const { state } = await renderTabs(
    '<a11y-tabs label="Letters" tabs.bind="tabs" a11y-close.trigger="asked.push($event.detail)"></a11y-tabs>',
    { tabs, asked: [] },
  );
  const mark = (name: string) => tab(name).element().querySelector('.a11y-tab-close');
  await press('Tab', 'Delete', 'ArrowRight', 'Delete');
  await click(mark('d'));
  await click(mark('c'));
  expect(state.asked).toEqual([{ value: 'b' }, { value: 'c' }]);
  expect(tab('b').element()).toHaveAttribute('aria-selected', 'true');
  expect(tab('b').element()).toHaveAttribute('aria-keyshortcuts', 'Delete');

  tabs[1].closable = false;
  await settled();
  expect(mark('b')).toBeNull();
  expect(tab('b').element()).not.toHaveAttribute('aria-keyshortcuts');
});
