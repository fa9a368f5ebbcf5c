import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { click, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

const register = [ToggleConfiguration];
const box = (name: string) => page.getByRole('checkbox', { name, exact: true }).element() as HTMLInputElement;

function expectState(wanted: 'checked' | 'mixed' | 'clear', name = 'All') {
  const stateOf = ({ checked, indeterminate }) => (indeterminate ? 'mixed' : checked ? 'checked' : 'clear');
  return expect.poll(() => stateOf(box(name))).toBe(wanted);
}

function renderList(given = {}, shadow = false) {
  return render(
    `<form>
      <label><input type="checkbox" a11y-check-all="#list" change.trigger="seen = chosen.length"> All</label>
      <fieldset id="list" if="value.bind: hasList; cache: false" disabled.bind="isLocked"
        click.trigger="clicks = clicks + 1" change.trigger="changes = changes + 1">
        <label repeat.for="id of ids" show.bind="id !== filtered">
          <input type="checkbox" model.bind="id" checked.bind="chosen" disabled.bind="id === off"> \${id}
        </label>
      </fieldset>
      <output><span repeat.for="id of chosen">\${id}</span></output>
      <button type="reset">Reset</button>
    </form>`,
    {
      ids: ['a', 'b', 'c'],
      chosen: ['a'],
      off: '',
      filtered: '',
      hasList: true,
      isLocked: false,
      clicks: 0,
      changes: 0,
      seen: 0,
      ...given,
    },
    { register, shadow },
  );
}

test.each([false, true])('it sums up the checkboxes, and sets their bindings (shadow: %s)', async shadow => {
  const { state } = await renderList({}, shadow);
  await expectState('mixed');
  await click(box('All'));
  expect(state).toMatchObject({ chosen: ['a', 'b', 'c'], seen: 3, changes: 2, clicks: 0 });
  await expect.element(page.getByRole('status')).toHaveTextContent('abc');
  await expectState('checked');
  await click(box('b'));
  await expectState('mixed');
  await click(box('All'));
  await expect.element(page.getByRole('status')).toHaveTextContent('acb');
  await click(box('All'));
  expect(state.chosen).toEqual([]);
  await expect.element(page.getByRole('status')).toBeEmptyDOMElement();
  await expectState('clear');
});

test('it follows checkboxes that are set by their bindings, come, go or are disabled', async () => {
  const { state } = await renderList();
  state.chosen = ['a', 'b', 'c'];
  await expectState('checked');
  state.ids.push('d');
  await expectState('mixed');
  state.off = 'd';
  await expectState('checked');
  state.chosen.pop();
  await expectState('mixed');
  state.ids.splice(2, 1);
  await expectState('checked');
  state.isLocked = true;
  await expectState('clear');
  state.isLocked = false;
  await expectState('checked');
  state.hasList = false;
  await expectState('clear');
  state.hasList = true;
  await expectState('checked');
});

test('it leaves disabled and filtered checkboxes alone', async () => {
  const { state } = await renderList({ chosen: [], off: 'a', filtered: 'b' });
  await click(box('All'));
  expect(state.chosen).toEqual(['c']);
  await expectState('checked');
});

test('with no checkboxes it stays clear', async () => {
  const { state } = await renderList({ ids: [], chosen: [] });
  await click(box('All'));
  expect([box('All').checked, state.chosen]).toEqual([false, []]);
});

test('it follows a reset, and gives the checkboxes back as they were', async () => {
  const { stop } = await renderList();
  await expectState('mixed');
  await click(page.getByRole('button', { name: 'Reset' }));
  await expectState('clear');
  const first = box('a');
  await stop();
  expect(Object.hasOwn(first, 'checked')).toBe(false);
});

test('check-alls nest, and may stand inside their targets', async () => {
  const { state } = await render(
    `<div id="outer">
      <input type="checkbox" aria-label="All" a11y-check-all="#outer">
      <input type="checkbox" aria-label="Fruit" a11y-check-all.bind="fruit">
      <p ref="fruit"><input type="checkbox" aria-label="Pear" checked.bind="pear"></p>
      <input type="checkbox" aria-label="Leek" checked.bind="leek">
    </div>`,
    { pear: false, leek: false },
    { register },
  );
  await click(box('Fruit'));
  await expectState('mixed');
  await click(box('All'));
  await click(box('All'));
  await expectState('clear', 'Fruit');
  expect(state).toMatchObject({ pear: false, leek: false });
});

test.each(['#nothing', 'p:::'])('the target %s earns one warning', async target => {
  await render(`<input type="checkbox" aria-label="All" a11y-check-all="${target}">`, {}, { register });
  await click(box('All'));
  await settled();
  expect(takeWarnings()).toEqual([expect.stringContaining(`finds no "${target}"`)]);
});
