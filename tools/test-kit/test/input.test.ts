import { click, drag, expectAccessible, hover, press, render, skipIn, unhover } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const button = name => page.getByRole('button', { name });

function record(type, describe) {
  const seen = [];
  const listener = event => seen.push(event.isTrusted ? describe(event) : 'untrusted');
  document.addEventListener(type, listener);
  onTestFinished(() => document.removeEventListener(type, listener));
  return seen;
}

const textOfTarget = event => event.composedPath()[0].textContent;

test('the page has its size', () => {
  expect([innerWidth, innerHeight]).toEqual([1000, 700]);
});

test('a scrollbar takes space', async context => {
  skipIn(context, 'webkit', 'MiniBrowser has overlay scrollbars only');
  await render('<div style="height: 2000px"></div>');
  expect(document.documentElement.clientWidth).toBeLessThan(innerWidth);
});

test('Tab leaves the page for one stop and comes back, in both directions', async () => {
  await render('<button>First</button><button>Last</button>');
  await press('Tab', 'Tab', 'Tab');
  await expect.poll(() => document.hasFocus()).toBe(false);
  await userEvent.tab();
  await expect.element(button('First')).toHaveFocus();
  await press('Shift+Tab', 'Shift+Tab');
  await expect.element(button('Last')).toHaveFocus();
  await userEvent.tab();
});

test('the test after one that tabbed out has focus again', async () => {
  await render('<button>First</button>');
  expect(document.hasFocus()).toBe(true);
  await userEvent.tab();
  await expect.element(button('First')).toHaveFocus();
});

test('keys carry their modifiers, and text is typed', async () => {
  await render('<input aria-label="Note">');
  const modifiers = event => ['Control', 'Alt', 'Shift'].filter(name => event.getModifierState(name));
  const keys = record('keydown', event => [...modifiers(event), event.code].join('+'));
  await press('Tab', 'Control+Shift+ArrowLeft', 'Alt+ArrowDown', 'Enter', 'Escape');
  await userEvent.keyboard('{Shift>}');
  await userEvent.keyboard('{Home}{/Shift}{End}');
  expect(keys.filter(key => !/(Control|Alt|Shift)(Left|Right)$/.test(key))).toEqual([
    'Tab',
    'Control+Shift+ArrowLeft',
    'Alt+ArrowDown',
    'Enter',
    'Escape',
    'Shift+Home',
    'End',
  ]);

  await press('a', 'Space', 'B', '+', '{', 'é');
  await expect.element(page.getByRole('textbox')).toHaveValue('a B+{é');
});

test('a click finds its element in a shadow root, below the fold and when it is aria-disabled', async () => {
  await render(
    '<button>Near</button><div style="height: 2000px"></div><button aria-disabled="true">Far</button>',
    {},
    { shadow: true },
  );
  const clicks = record('click', textOfTarget);
  await button('Far').click();
  await userEvent.click(button('Near').element());
  expect(clicks).toEqual(['Far', 'Near']);
});

test('a click lands on a point, with its modifiers', async () => {
  await render('<div style="height: 300px"></div>');
  const clicks = record('click', event => [event.clientX, event.clientY, event.shiftKey]);
  await click({ x: 120, y: 80 }, { modifiers: ['Shift'] });
  expect(clicks).toEqual([[120, 80, true]]);
});

test('a click can be double', async context => {
  skipIn(context, 'firefox', 'Its driver counts each click as the first');
  await render('<div style="height: 300px"></div>');
  const doubles = record('dblclick', event => event.clientX);
  await click({ x: 300, y: 80 }, { clickCount: 2 });
  expect(doubles).toEqual([300]);
});

test('the mouse hovers, leaves, and is pressed here and released there', async () => {
  await render('<button>Here</button> <button>There</button>');
  await hover(button('Here'));
  await expect.poll(() => button('Here').element().matches(':hover')).toBe(true);
  await unhover();
  await expect.poll(() => button('Here').element().matches(':hover')).toBe(false);

  const [downs, ups] = [record('pointerdown', textOfTarget), record('pointerup', textOfTarget)];
  await drag(button('Here'), button('There'));
  expect([downs, ups]).toEqual([['Here'], ['There']]);
});

test('the axe helper passes a named button and fails a nameless one', async () => {
  const { state } = await render('<button>${name}</button>', { name: 'Save' });
  await expectAccessible();
  state.name = '';
  await expect.element(button('Save')).not.toBeInTheDocument();
  await expect(expectAccessible()).rejects.toThrow('axe-core violations');
});
