import { usableRoot } from '@aurelia-a11y/focus/internal';
import { click, enterFullscreen, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { button, expectDialogs, expectFocus, field, start } from './support.ts';

const markup = `
  <button click.trigger="enter()">Enlarge</button>
  <section><button>Play</button></section><canvas></canvas>
  <a11y-modal-dialog open.bind="open" title="Quality">
    <input aria-label="Width"><input aria-label="Height"><button click.trigger="enter()">Enlarge now</button>
    <figure>Preview</figure>
  </a11y-modal-dialog>`;

async function startWith(selector: string, open = false) {
  const target = () => document.querySelector(selector)!;
  const app = await start(markup, { open, enter: () => void target().requestFullscreen() });
  const leave = await enterFullscreen(button(open ? 'Enlarge now' : 'Enlarge'));
  return { ...app, target: target(), leave };
}

async function expectUsable(name: string) {
  await click(field(name));
  await expectFocus(field(name));
  await press('a');
  await expect.element(field(name)).toHaveValue('a');
}

test('a dialog opens over an element in full screen, and outlives that', async () => {
  const { state, target, leave } = await startWith('section');
  expect(usableRoot()).toBe(target);
  state.open = true;
  await expectFocus(field('Width'));
  await expectUsable('Height');
  expect(document.fullscreenElement).toBe(target);
  await leave();
  await expectUsable('Width');
  await click(button('Close dialog'));
  await expectDialogs(0);
  expect(usableRoot()).toBe(document.body);
});

test.for(['section', 'html'])('an open dialog stays on top when %s enters full screen', async selector => {
  await startWith(selector, true);
  await expect.poll(() => document.activeElement!.closest('dialog')).not.toBeNull();
  await expectUsable('Height');
});

test('it leaves its own content in full screen', async () => {
  const { target, leave } = await startWith('figure', true);
  await click(target);
  expect(usableRoot()).toBe(target);
  await leave();
  await expectUsable('Height');
});

test('it ends the full screen of an element that can show nothing else', async () => {
  const { state, leave } = await startWith('canvas');
  state.open = true;
  await expect.poll(() => document.fullscreenElement).toBeNull();
  // With nothing left to leave, this waits for the viewport to shrink.
  await leave();
  await expectFocus(field('Width'));
  await expectUsable('Height');
});
