import { eventually, press, settled } from '@tools/test-kit';
import { afterEach, describe, expect, test } from 'vitest';
import styles from '../src/styles.css?inline';
import { items, renderTabs, tab } from './support.ts';

const names = Array.from({ length: 20 }, (_, index) => `Tab ${index}`);

function expectInStrip(name: string) {
  return eventually(() => {
    const inner = tab(name).element().getBoundingClientRect();
    const outer = document.querySelector('.strip').getBoundingClientRect();
    const margins = [
      inner.left - outer.left,
      outer.right - inner.right,
      inner.top - outer.top,
      outer.bottom - inner.bottom,
    ];
    expect(Math.min(...margins)).toBeGreaterThan(-1);
  });
}

afterEach(() => scrollTo(0, 0));

describe.for([
  ['a row', 'ltr', 'horizontal', '', 'strip'],
  ['a right-to-left row', 'rtl', 'horizontal', '', 'strip'],
  ['a column', 'ltr', 'vertical', '', 'strip'],
  ['a row in a wrapper', 'ltr', 'horizontal', 'strip', ''],
])('%s that scrolls', ([, dir, orientation, wrapperClass, listClass]) => {
  const start = (state = {}) =>
    renderTabs(
      `<style>
        ${styles}
        .a11y-tab-list { flex-wrap: nowrap } .a11y-tab { flex: none } .strip { overflow: auto; width: 200px; max-height: 150px }
      </style>
      <div style="height: 3000px"></div>
      <div show.bind="shown" dir="${dir}">
        <a11y-tabs label="Many" active-tab.bind="current" orientation="${orientation}" activation="manual">
          <div class="${wrapperClass}">
            <div a11y-tab-list class="${listClass}"><button repeat.for="item of tabs" a11y-tab.bind="item.id">\${item.id}</button></div>
          </div>
        </a11y-tabs>
      </div>`,
      { tabs: items(...names), current: 'Tab 19', shown: true, ...state },
    );

  test('shows the tab that the app selects, and leaves the page alone', async () => {
    const { state } = await start();
    await expectInStrip('Tab 19');
    state.current = 'Tab 3';
    await expectInStrip('Tab 3');
    expect(scrollY).toBe(0);
  });

  test('shows it once a hidden set is shown, and lets the user scroll away', async () => {
    const { state } = await start({ shown: false });
    state.shown = true;
    await expectInStrip('Tab 19');
    document.querySelector('.strip').scrollTo(0, 0);
    state.tabs.push(...items('Late'));
    await settled();
    await settled();
    await expectInStrip('Tab 0');
  });

  test('shows the whole of each tab that an arrow moves to', async () => {
    await start({ current: 'Tab 0' });
    await press('Tab');
    for (const name of names.slice(1, 5)) {
      await press(orientation === 'vertical' ? 'ArrowDown' : dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
      await expectInStrip(name);
      expect(tab(name).element()).toHaveFocus();
    }
  });
});
