import { reveal } from '@aurelia-a11y/focus/internal';
import { CustomElement } from '@aurelia/runtime-html';
import { eventually, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import styles from '../src/styles.css?inline';
import { expectOpen, header, renderAccordion } from './support.ts';

const nested = `
  <a11y-accordion>
    <a11y-accordion-item title="first" expanded id="first">Text</a11y-accordion-item>
    <a11y-accordion-item title="outer" expanded.bind="outer" disabled.bind="disabled" a11y-change.trigger="refuses && $event.preventDefault()">
      <a11y-accordion>
        <a11y-accordion-item title="inner" expanded.bind="inner"><p id="deep é" style="height: 200px; margin: 0">Deep</p></a11y-accordion-item>
      </a11y-accordion>
    </a11y-accordion-item>
  </a11y-accordion>`;

/** A fragment goes through the same steps in the browser as a find-in-page match. */
function goToFragment(id: string) {
  location.hash = id;
  onTestFinished(() => history.replaceState(null, '', location.pathname + location.search));
}

test("a closed panel is hidden from the start, takes no space or Tab stop whatever the author's styles, and its fields still submit", async () => {
  let wasVisible;
  const Probe = CustomElement.define(
    { name: 'first-look', template: '<input name="note" value="kept" ref="field">' },
    class {
      field;
      attached() {
        wasVisible = this.field.checkVisibility();
      }
    },
  );
  const { host } = await renderAccordion(
    `
    <style>[hidden] { display: none !important } .a11y-accordion-panel { display: flex; padding: 20px; border: 5px solid; min-height: 50px }</style>
    <form><a11y-accordion-item title="a"><first-look></first-look></a11y-accordion-item><button>Send</button></form>`,
    {},
    Probe,
  );
  expect(wasVisible).toBe(false);
  expect(host.querySelector('.a11y-accordion-panel').getClientRects()[0].height).toBe(0);
  await press('Tab', 'Tab');
  expect(header('Send').element()).toHaveFocus();
  expect(new FormData(host.querySelector('form')).get('note')).toBe('kept');
});

test('a fragment opens the items around its target, or the item that it names, and expanded follows', async () => {
  const { state } = await renderAccordion(nested, { outer: false, inner: false });
  goToFragment('deep é');
  await expectOpen('outer', 'inner');
  expect(state).toMatchObject({ outer: true, inner: true });
  goToFragment('first');
  await expectOpen('first', 'inner');
});

test('a fragment that is in the URL before the items exist opens them, once', async () => {
  goToFragment('deep é');
  await settled();
  const { state } = await renderAccordion(nested, { outer: false, inner: false });
  await expectOpen('outer', 'inner');
  state.outer = false;
  await settled();
  await expectOpen('inner');
});

test('a match opens its items at once, unless one is disabled or the app refuses', async () => {
  const { state } = await renderAccordion(nested, { outer: false, inner: false, disabled: true, refuses: false });
  const match = document.getElementById('deep é');
  for (const change of [{}, { disabled: false, refuses: true }]) {
    Object.assign(state, change);
    reveal(match);
    expect(match.checkVisibility()).toBe(false);
  }
  await expect.poll(() => match.closest('[hidden]').getAttribute('hidden')).toBe('until-found');
  state.refuses = false;
  reveal(match);
  expect(match.checkVisibility()).toBe(true);
  expect(state).toMatchObject({ outer: true, inner: true });
});

test('the height animates both ways, and an inner item grows the outer panel with nothing clipped', async () => {
  const { state, host } = await renderAccordion(`<style>${styles}</style>${nested}`, { outer: false, inner: false });
  const [, outer, inner] = host.querySelectorAll<HTMLElement>('.a11y-accordion-panel');
  const heightOnTheWay = async () => {
    await Promise.resolve();
    const animations = host.getAnimations({ subtree: true });
    for (const animation of animations) animation.currentTime = 40;
    const height = inner.offsetHeight;
    for (const animation of animations) animation.finish();
    await settled();
    await settled();
    return height;
  };
  state.outer = true;
  await heightOnTheWay();

  for (const open of [true, false]) {
    state.inner = open;
    const height = await heightOnTheWay();
    expect(height, `on the way to ${open ? 'open' : 'closed'}`).toBeGreaterThan(0);
    expect(height).toBeLessThan(200);
    await eventually(() => {
      expect(inner.offsetHeight).toBe(open ? inner.firstElementChild.offsetHeight : 0);
      expect(outer.scrollHeight).toBe(outer.offsetHeight);
      expect(getComputedStyle(outer).overflow).toBe('visible');
    });
  }
});

test.for([
  [100, true],
  [101, false],
] as const)('among %i items, opening is animated: %s', async ([count, isAnimated]) => {
  const { host } = await renderAccordion(`
    <style>${styles}</style>
    <a11y-accordion style="--a11y-duration: 100s">
      <a11y-accordion-item repeat.for="n of ${count}" title.bind="n">Text</a11y-accordion-item>
    </a11y-accordion>`);
  await press('Tab', 'Enter');
  await expectOpen('0');
  expect(host.getAnimations({ subtree: true }).length > 0).toBe(isAnimated);
});

test('among more than 100 items, one that is open or has focus clips nothing', async () => {
  const { host } = await renderAccordion(`
    <style>${styles}</style>
    <a11y-accordion>
      <a11y-accordion-item repeat.for="n of 101" title.bind="n" expanded.one-time="n === 1">Text</a11y-accordion-item>
    </a11y-accordion>`);
  await press('Tab');
  const [focused, open, closed] = [...host.querySelectorAll('a11y-accordion-item')].map(
    item => getComputedStyle(item).contain,
  );
  expect({ focused, open, closed }).toEqual({ focused: 'none', open: 'none', closed: 'layout paint' });
});
