import { click, press } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { expectSelected, renderTabs, tab } from './support.ts';

function start() {
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
  return renderTabs(
    `<a11y-tabs label="Links" a11y-change.trigger="refuses && $event.preventDefault()" a11y-close.trigger="heard.push('close')">
      <div a11y-tab-list>
        <a href="#one" a11y-tab="one">one</a>
        <a href="#two" a11y-tab="value: two; closable: true">two</a>
        <a href="#three" a11y-tab="value: three; disabled: true" click.trigger="heard.push('click')">three</a>
        <label a11y-tab="value: four; disabled: true" for="box">four</label>
      </div>
      <div repeat.for="id of ['one', 'two']" a11y-tab-panel.bind="id">About \${id}</div>
    </a11y-tabs>
    <input id="box" type="checkbox">`,
    { refuses: false, heard: [] },
  );
}

test('a disabled tab does nothing, by mouse or keyboard, whatever its element', async () => {
  const { state, host } = await start();
  await click(tab('three'));
  (tab('three').element() as HTMLElement).focus();
  await press('Enter', 'Space');
  await click(tab('four'));
  const middleClick = new MouseEvent('auxclick', { button: 1, bubbles: true, cancelable: true });
  expect(tab('three').element().dispatchEvent(middleClick)).toBe(false);
  expect([location.hash, state.heard, host.querySelector('input').checked]).toEqual(['', [], false]);
});

test('a link is followed when its tab is selected, and not when that is vetoed or the tab is closed', async () => {
  const { state } = await start();
  state.refuses = true;
  await click(tab('two'), { position: { x: 3, y: 8 } });
  await click(tab('two').element().querySelector('.a11y-tab-close'));
  expect([location.hash, state.heard]).toEqual(['', ['close']]);
  state.refuses = false;
  await click(tab('two'), { position: { x: 3, y: 8 } });
  await expectSelected('two');
  expect(location.hash).toBe('#two');
});

test('a click that opens a link in another window leaves the selection alone', async () => {
  const { host } = await start();
  host.addEventListener('click', event => event.preventDefault());
  await click(tab('two'), { position: { x: 3, y: 8 }, modifiers: ['Shift'] });
  expect(tab('one').element()).toHaveAttribute('aria-selected', 'true');
});
