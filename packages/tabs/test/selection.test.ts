import { CustomElement } from '@aurelia/runtime-html';
import { click, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectSelected, items, renderTabs, tab } from './support.ts';

const fromArray =
  '<a11y-tabs label="Letters" tabs.bind="tabs" active-tab.bind="current" a11y-change.trigger="onChange($event)"></a11y-tabs>';

test('the first enabled tab is the default, and active-tab binds both ways', async () => {
  const tabs = items('a', 'b', 'c');
  tabs[0].disabled = true;
  const { state } = await renderTabs(fromArray, { tabs, current: undefined });
  await expectSelected('b');
  expect(state.current).toBe('b');

  await click(tab('a'));
  expect(state.current).toBe('b');
  await click(tab('c'));
  expect(state.current).toBe('c');
  state.current = 'b';
  await expect.element(page.getByRole('tabpanel', { name: 'b' })).toHaveTextContent('About b');
});

test('a11y-change comes before a change by the user, does not bubble, and can veto', async () => {
  const heard = [];
  const { state, host } = await renderTabs(fromArray, {
    tabs: items('a', 'b', 'c'),
    current: 'a',
    onChange(event) {
      heard.push({ ...event.detail, current: this.current });
      if (event.detail.value === 'c') event.preventDefault();
    },
  });
  host.addEventListener('a11y-change', () => heard.push('bubbled'));
  await press('Tab', 'Enter', 'ArrowRight', 'ArrowRight');
  expect(tab('c').element()).toHaveFocus();
  expect(state.current).toBe('b');
  state.current = 'a';
  await settled();
  expect(heard).toEqual([
    { value: 'b', previous: 'a', current: 'a' },
    { value: 'c', previous: 'b', current: 'b' },
  ]);
});

test('any string or number is a value', async () => {
  const values = [5, 0, '', 'a "b" c', '__proto__', 'undefined'];
  const { state } = await renderTabs(fromArray, {
    tabs: values.map((id, index) => ({ id, label: `Tab ${index}` })),
    current: 0,
  });
  await press('Tab');
  for (let index = 1; index < values.length; index++) {
    await expectSelected(`Tab ${index}`, { focused: true });
    expect(state.current).toBe(values[index]);
    await press('ArrowRight');
  }
});

test('a bound number matches a static value, and stays a number', async () => {
  const { state } = await renderTabs(
    `
    <a11y-tabs label="Steps" active-tab.bind="current">
      <div a11y-tab-list><button a11y-tab="">none</button><button a11y-tab="1">one</button></div>
      <div a11y-tab-panel>Nothing</div><div a11y-tab-panel.bind="1">One</div>
    </a11y-tabs>`,
    { current: 1 },
  );
  await click(tab('one'));
  await expectSelected('one');
  expect(state.current).toBe(1);
  await click(tab('none'));
  await expectSelected('none');
  expect(state.current).toBe('');
});

test('tabs that arrive after active-tab is set do not overwrite it, even after a reload', async () => {
  const { state } = await renderTabs(fromArray, { tabs: undefined, current: 'c' });
  for (let load = 0; load < 2; load++) {
    state.tabs = items('a');
    await expectSelected('a');
    state.tabs.push(...items('b', 'c'));
    await expectSelected('c');
    state.tabs = [];
    await settled();
    expect(state.current).toBe('c');
  }
});

test('the user can choose the tab that stands in for a missing one', async () => {
  const { state } = await renderTabs(fromArray, { tabs: items('a', 'b'), current: 'gone' });
  await click(tab('a'));
  expect(state.current).toBe('a');
});

test('a tab whose value changes stays selected', async () => {
  const { state } = await renderTabs(fromArray, { tabs: items('a', 'b'), current: 'b' });
  state.tabs[1].id = 'renamed';
  await expect.poll(() => state.current).toBe('renamed');
  await expectSelected('b');
});

test('tabs may sit in child components and under if, and keep their DOM order', async () => {
  const LetterTab = CustomElement.define({
    name: 'letter-tab',
    bindables: ['letter'],
    template: '<button a11y-tab.bind="letter">${letter}</button>',
  });
  const LetterPanel = CustomElement.define({
    name: 'letter-panel',
    bindables: ['letter'],
    template: '<div a11y-tab-panel.bind="letter">${letter}</div>',
  });
  const { state } = await renderTabs(
    `
    <a11y-tabs label="Letters">
      <div a11y-tab-list><letter-tab letter="a"></letter-tab><letter-tab if.bind="late" letter="b"></letter-tab><letter-tab letter="c"></letter-tab></div>
      <letter-panel repeat.for="letter of ['c', 'b', 'a']" letter.bind="letter"></letter-panel>
    </a11y-tabs>`,
    { late: false },
    LetterTab,
    LetterPanel,
  );
  state.late = true;
  await press('Tab', 'ArrowRight');
  await expectSelected('b', { focused: true });
});

test('inner tabs never change outer ones, and share no id with them', async () => {
  const { state, host } = await renderTabs(
    `
    <a11y-tabs label="Outer" active-tab.bind="outer">
      <div a11y-tab-list><button a11y-tab="a">Outer a</button><button a11y-tab="b">Outer b</button></div>
      <div a11y-tab-panel="a"><a11y-tabs label="Inner" tabs.bind="tabs" active-tab.bind="inner"></a11y-tabs></div>
      <div a11y-tab-panel="b"></div>
    </a11y-tabs>`,
    { tabs: items('a', 'b'), outer: 'a', inner: 'a' },
  );
  await press('Tab', 'Tab', 'Tab', 'ArrowRight');
  expect(state).toMatchObject({ outer: 'a', inner: 'b' });
  await settled();
  host.querySelector('[role=tab]').classList.add('restyled');
  await settled();
  expect([...host.querySelectorAll('[role=tab][tabindex="0"]')].map(tab => tab.textContent)).toEqual(['Outer a', 'b']);
  expect(new Set([...host.querySelectorAll('[id]')].map(element => element.id)).size).toBe(8);
});

test('a change of selection writes to the old and the new tab and panel only', async () => {
  const { host } = await renderTabs(fromArray, { tabs: items(...Array(50).keys()), current: 7 });
  await press('Tab');
  const written = new Set();
  const observer = new MutationObserver(records => records.forEach(record => written.add(record.target.textContent)));
  observer.observe(host, { subtree: true, attributes: true, childList: true });
  await press('ArrowRight');
  await settled();
  observer.disconnect();
  expect([...written].sort()).toEqual(['7', '8', 'About 7', 'About 8']);
});

test("the author's ids, names and tabindex are kept", async () => {
  const { host } = await renderTabs(`
    <a11y-tabs label="Ours">
      <div a11y-tab-list aria-label="Theirs"><button a11y-tab="a" id="own-tab">a</button></div>
      <div a11y-tab-panel="a" id.bind="'own-panel'" aria-label="Own name" tabindex="-1"></div>
    </a11y-tabs>`);
  expect(page.getByRole('tablist', { name: 'Theirs' }).element()).toContainElement(
    host.querySelector('#own-tab[aria-controls=own-panel]'),
  );
  expect(page.getByRole('tabpanel', { name: 'Own name' }).element()).toHaveAttribute('tabindex', '-1');
});

test.for([
  ['<a11y-tabs tabs.bind="[{ id: 1, label: 1 }]"></a11y-tabs>', 'Give a11y-tabs a label'],
  ['<a11y-tabs label="Twins" tabs.bind="[{ id: 1, label: 1 }, { id: 1, label: 2 }]"></a11y-tabs>', 'duplicate'],
  ['<button a11y-tab="a">a</button>', 'Put a11y-tab inside a11y-tab-list'],
  ['<div a11y-tab-list><button a11y-tab="a">a</button></div>', 'Put a11y-tab-list inside a11y-tabs'],
  ['<div a11y-tab-panel="a"><template a11y-tab-content>Text</template></div>', 'Put a11y-tab-panel inside a11y-tabs'],
  ['<p><template a11y-tab-content>Text</template></p>', 'Put a11y-tab-content inside a11y-tab-panel'],
])('%s warns once, and is still shown', async ([template, warning]) => {
  const { host } = await renderTabs(template);
  expect(takeWarnings()).toEqual([expect.stringContaining(warning)]);
  expect(host.innerText.trim()).not.toBe('');
});
