import { click, press, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { bar, expectFocus, expectVisits, start } from './support.ts';

test('it is one Tab stop, with arrows, Home and End over whatever takes focus', async () => {
  await start(
    bar(`<button>A</button><button disabled>Off</button><a>Text</a><input type="hidden"><hr>
      <span><a href="#b">B</a></span><button hidden>Hidden</button><button tabindex="-1">Helper</button>
      <button aria-disabled="true">C</button><span role="button" tabindex="0">D</span>`),
  );
  await expectVisits('Tab', 'A');
  await expectVisits('ArrowRight', 'B', 'C', 'D', 'A');
  await expectVisits('ArrowDown', 'A');
  await expectVisits('End', 'D');
  await expectVisits('Home', 'A');
  await expectVisits('ArrowLeft', 'D', 'C');
  await expectVisits('Tab', 'After');
  await expectVisits('Shift+Tab', 'C');
});

test('a text field keeps Home and End, and the arrows until its caret is at an end', async () => {
  await start(bar('<button>A</button><input aria-label="Find"><button>B</button>'));
  const field = page.getByRole('textbox').element() as HTMLInputElement;
  await press('Tab', 'ArrowRight', ...'hello', 'Home');
  expect(field.selectionStart).toBe(0);
  await expectVisits('End', 'Find');
  expect(field.selectionStart).toBe(5);
  await expectVisits('ArrowLeft', 'Find');
  await expectVisits('ArrowRight', 'Find');
  field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', repeat: true, bubbles: true }));
  await expectFocus('Find');
  await expectVisits('ArrowRight', 'B');
});

test('passing a select, a number and radios changes none of them', async () => {
  const { state } = await start(
    bar(`<button>A</button>
      <select aria-label="Font" value.bind="font"><option>x</option><option>y</option><option>z</option></select>
      <input type="number" aria-label="Size" value.bind="size">
      <input type="radio" name="side" aria-label="Left" value="left" checked.bind="side">
      <input type="radio" name="side" aria-label="Right" value="right" checked.bind="side">`),
    { font: 'y', size: '12', side: 'left' },
  );
  await press('Tab');
  await expectVisits('ArrowRight', 'Font', 'Size', 'Left', 'Right');
  await expectVisits('Tab', 'After');
  await expectVisits('Shift+Tab', 'Left');
  await expectVisits('ArrowLeft', 'Size');
  expect(state).toMatchObject({ font: 'y', size: '12', side: 'left' });
  await press('ArrowUp', 'ArrowLeft', 'End');
  await expectFocus('Font');
  await expect.poll(() => [state.size, state.font]).toEqual(['13', 'z']);
});

test('a slider, an email field and editable text keep the arrows, and Tab leads past them', async () => {
  await start(
    bar(`<button>A</button><input type="range" aria-label="Zoom" value="50"><input type="email" aria-label="To">
      <div contenteditable role="textbox" aria-label="Note">x</div><button>B</button><button>C</button>`),
  );
  await press('Tab');
  await expectVisits('ArrowRight', 'Zoom', 'Zoom');
  await expect.element(page.getByRole('slider')).toHaveValue('51');
  await press('Tab', 'a', 'c', 'ArrowLeft', 'b');
  await expect.element(page.getByRole('textbox', { name: 'To' })).toHaveValue('abc');
  await expectVisits('Shift+Tab', 'Zoom');
  await expectVisits('Tab', 'To', 'Note', 'B', 'After');
});

test('a vertical toolbar takes Up and Down, but for those of a select', async () => {
  await start(
    bar(
      '<button>A</button><button>B</button><select aria-label="Font"><option>x</option></select><button>C</button>',
      'orientation="vertical"',
    ),
  );
  await expect.element(page.getByRole('toolbar')).toHaveAttribute('aria-orientation', 'vertical');
  await press('Tab');
  await expectVisits('ArrowRight', 'A');
  await expectVisits('ArrowDown', 'B', 'Font');
  await expectVisits('Tab', 'C');
  await expectVisits('ArrowDown', 'A');
});

test('a click moves the Tab stop, and a control may claim a key', async () => {
  await start(
    bar(`<button>A</button><button keydown.trigger="$event.key === 'Home' && $event.preventDefault()">B</button>`),
  );
  await click(page.getByRole('button', { name: 'B' }));
  await expectVisits('Home', 'B');
  await expectVisits('Tab', 'After');
  await expectVisits('Shift+Tab', 'B');
});

test("the author's own name is kept, and a missing one is reported", async () => {
  await start(`${bar('', 'aria-label="Own"')}<a11y-toolbar></a11y-toolbar>`);
  await expect.element(page.getByRole('toolbar', { name: 'Own' })).toBeInTheDocument();
  expect(takeWarnings()).toEqual([expect.stringContaining('Give it a label')]);
});
