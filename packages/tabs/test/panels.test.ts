import { reveal } from '@aurelia-a11y/focus/internal';
import { CustomElement } from '@aurelia/runtime-html';
import { click, eventually, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import styles from '../src/styles.css?inline';
import { expectSelected, items, renderTabs, tab } from './support.ts';

test("typed text survives switching away, and a hidden panel takes no Tab stop and no space, whatever the author's styles", async () => {
  const { host } = await renderTabs(`
    <style>[hidden] { display: none !important } .padded { padding: 20px; border: 5px solid; min-height: 50px }</style>
    <a11y-tabs label="Letters" style="display: grid; gap: 10px">
      <div a11y-tab-list style="height: 30px"><button a11y-tab="a">a</button><button a11y-tab="b">b</button></div>
      <div a11y-tab-panel="a" class="padded" style="display: flex; margin: 9px"><input aria-label="Note"></div>
      <div a11y-tab-panel="b" style="height: 40px">Plain</div>
      <span a11y-tab-panel="c" style="display: contents"><a href="#">Link</a></span>
    </a11y-tabs>
    <button>After</button>`);
  await press('Tab', 'Tab', 'Tab', 'h', 'i');
  await click(tab('b'));
  await press('Tab', 'Tab');
  expect(page.getByRole('button', { name: 'After' }).element()).toHaveFocus();
  expect(host.querySelector('a11y-tabs').offsetHeight).toBe(80);
  expect(host.querySelector('.padded').offsetHeight).toBe(0);

  await click(tab('a'));
  await expect.element(page.getByRole('textbox')).toHaveValue('hi');
  expect(host.querySelector('.padded')).toHaveStyle({ display: 'flex', paddingTop: '20px' });
});

test('a11y-tab-content renders on first showing, and "unmount" discards on hiding', async () => {
  const { state, host } = await renderTabs(
    `
    <a11y-tabs label="Letters" active-tab.bind="current">
      <div a11y-tab-list><button repeat.for="id of ['a', 'b']" a11y-tab.bind="id">\${id}</button></div>
      <div a11y-tab-panel="a"><template a11y-tab-content="unmount"><input name="a"></template></div>
      <div a11y-tab-panel="b"><template a11y-tab-content><input name="b" value.one-time="current"></template></div>
    </a11y-tabs>`,
    { current: 'a' },
  );
  const fields = () => [...host.querySelectorAll('input')].map(input => `${input.name}=${input.value}`);
  await press('Tab', 'Tab', 'Tab', 'x');
  expect(fields()).toEqual(['a=x']);
  state.current = 'b';
  await expectSelected('b', { focused: true });
  expect(fields()).toEqual(['b=b']);
  state.current = 'a';
  await expect.poll(fields).toEqual(['a=', 'b=b']);
});

test('content that activates slowly survives quick switching', async () => {
  const { promise, resolve: finish } = Promise.withResolvers<undefined>();
  const Slow = CustomElement.define(
    { name: 'slow-part', template: '<p>Ready</p>' },
    class {
      binding = () => promise;
    },
  );
  const { state, host } = await renderTabs(
    `
    <a11y-tabs label="Letters" active-tab.bind="current">
      <div a11y-tab-list><button a11y-tab="a">a</button><button a11y-tab="b">b</button></div>
      <div a11y-tab-panel="b"><template a11y-tab-content="unmount"><slow-part></slow-part></template></div>
    </a11y-tabs>`,
    { current: 'a' },
    Slow,
  );
  for (const value of 'bab') state.current = value;
  finish(undefined);
  await expect.element(page.getByText('Ready')).toBeVisible();
  await expect.poll(() => host.querySelectorAll('slow-part').length).toBe(1);
});

test('one panel can serve every tab, as around a router viewport', async () => {
  await renderTabs(
    `
    <a11y-tabs label="Letters" active-tab.bind="current">
      <div a11y-tab-list><button a11y-tab="a">a</button><button a11y-tab="b">b</button></div>
      <div a11y-tab-panel.bind="current">About \${current}</div>
    </a11y-tabs>`,
    { current: undefined },
  );
  await expectSelected('a');
  await press('Tab', 'ArrowRight');
  await expect.element(page.getByRole('tabpanel', { name: 'b' })).toHaveTextContent('About b');
});

const searchable = `
  <a11y-tabs label="Letters" active-tab.bind="current" a11y-change.trigger="refuses && $event.preventDefault()">
    <div a11y-tab-list><button a11y-tab="a">a</button><button a11y-tab="value: b; disabled.bind: disabled">b</button></div>
    <div a11y-tab-panel="a">First</div>
    <div a11y-tab-panel="b"><input id="deep" aria-label="Deep"></div>
  </a11y-tabs>`;

/** A fragment goes through the same steps in the browser as a find-in-page match. */
function goToFragment(id: string) {
  location.hash = id;
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
}

test("the browser's search opens a panel", async () => {
  const { state } = await renderTabs(searchable, { current: 'a' });
  goToFragment('deep');
  await expectSelected('b');
  expect(state.current).toBe('b');
});

test('reveal opens a panel at once, unless its tab is disabled or the app refuses', async () => {
  const { state, host } = await renderTabs(searchable, { current: 'a', disabled: true, refuses: false });
  const field = host.querySelector('input');
  for (const change of [{}, { disabled: false, refuses: true }]) {
    Object.assign(state, change);
    reveal(field);
    expect(field.checkVisibility()).toBe(false);
    await expect.poll(() => field.parentElement.getAttribute('hidden')).toBe('until-found');
  }
  state.refuses = false;
  reveal(field);
  expect(field.checkVisibility()).toBe(true);
  expect(state.current).toBe('b');
});

test.for(['ltr', 'rtl'])('the indicator lies under the selected tab, %s', async direction => {
  const { state } = await renderTabs(
    `<style>${styles}</style><a11y-tabs dir="${direction}" label="Words" tabs.bind="tabs" active-tab.bind="current"></a11y-tabs>`,
    { tabs: items('short', 'much longer', 'last'), current: 'short' },
  );
  state.current = 'much longer';
  await settled();
  const { offsetLeft, offsetWidth, parentElement } = tab('much longer').element() as HTMLElement;
  await eventually(() => {
    const { left, width } = getComputedStyle(parentElement, '::after');
    expect(Math.abs(parseFloat(left) - offsetLeft) + Math.abs(parseFloat(width) - offsetWidth)).toBeLessThan(2);
  });
});

test.for([
  [100, true],
  [101, false],
] as const)('among %i tabs, the indicator slides: %s', async ([count, slides]) => {
  const { state, host } = await renderTabs(
    `<style>${styles}</style><a11y-tabs label="Many" tabs.bind="tabs" active-tab.bind="current"></a11y-tabs>`,
    { tabs: items(...Array(count).keys()), current: 0 },
  );
  host.style.setProperty('--a11y-duration', '100s');
  state.current = 1;
  await settled();
  const { transitionDuration } = getComputedStyle(host.querySelector('[role=tablist]'), '::after');
  expect(transitionDuration).toBe(slides ? '100s' : '0s');
});

test('among more than 100 tabs, the selected one alone is underlined', async () => {
  const { state, host } = await renderTabs(
    `<style>${styles}</style><a11y-tabs label="Many" tabs.bind="tabs" active-tab.bind="current"></a11y-tabs>`,
    { tabs: items(...Array(101).keys()), current: 0 },
  );
  state.current = 1;
  await settled();
  const underlined = [...host.querySelectorAll('[role=tab]')].filter(
    tab => getComputedStyle(tab).backgroundImage !== 'none',
  );
  expect(underlined).toEqual([host.querySelector('[aria-selected=true]')]);
  expect(getComputedStyle(host.querySelector('[role=tablist]'), '::after').content).toBe('none');
});
