import { ILayerStack } from '@aurelia-a11y/focus';
import { click, drag, hover, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { button, start } from './support.ts';

async function stackOfTwo(modal = false) {
  const { container, host } = await start(
    '<button>Page</button><button>Low</button><button>High</button><button>Trigger</button><dialog><button>Native</button></dialog>',
  );
  const stack = container.get(ILayerStack);
  const dismissed = [];
  for (const name of ['Low', 'High']) {
    const entry = stack.add({
      element: button(name).element(),
      trigger: button('Trigger').element(),
      modal,
      dismiss(reason) {
        dismissed.push(`${name} ${reason}`);
        entry.dispose();
      },
    });
    onTestFinished(() => entry.dispose());
  }
  await button('High').click();
  return { stack, dismissed, host };
}

test('one Escape reaches one layer, unless it is held, claimed or part of a composition', async () => {
  const { dismissed } = await stackOfTwo();
  const high = button('High').element();
  for (const init of [{ isComposing: true }, { keyCode: 229 }, { repeat: true }])
    high.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, ...init }));
  high.addEventListener('keydown', event => event.preventDefault(), { once: true });
  await press('Escape');
  expect(dismissed).toEqual([]);
  await press('Escape');
  expect(dismissed).toEqual(['High escape']);
});

test.for([false, true])('a press must start and end outside, and reaches one layer (modal: %s)', async modal => {
  const { dismissed } = await stackOfTwo(modal);
  await drag(button('High'), button('Page'));
  await drag(button('Page'), button('High'));
  await button('Trigger').click();
  expect(dismissed).toEqual([]);
  await button('Page').click();
  expect(dismissed).toEqual(['High outside']);
});

test("it knows the top modal, and leaves Escape to the app's own", async () => {
  const { stack, dismissed, host } = await stackOfTwo(true);
  const native = host.querySelector('dialog');
  expect(stack.topModal).toBe(button('High').element());
  native.showModal();
  expect(stack.topModal).toBe(native);
  await press('Escape');
  await expect.poll(() => native.open).toBe(false);
  expect(dismissed).toEqual([]);

  stack.closeAll();
  expect(dismissed).toEqual(['High navigation', 'Low navigation']);
  expect([stack.top, stack.topModal]).toEqual([undefined, undefined]);
});

test('a click in a frame outside closes every popup, and one in a frame inside closes none', async () => {
  const { dismissed, host } = await stackOfTwo();
  const inside = document.createElement('iframe');
  const outside = document.createElement('iframe');
  button('High').element().append(inside);
  host.append(outside);
  inside.contentWindow.focus();
  await settled();
  expect(dismissed).toEqual([]);
  await click(outside);
  await expect.poll(() => dismissed).toEqual(['High outside', 'Low outside']);
});

test.for(['the page', 'a box', 'a right-to-left box'])('dragging the scrollbar of %s closes nothing', async kind => {
  const { dismissed, host } = await stackOfTwo();
  const box = host.appendChild(document.createElement('div'));
  box.appendChild(document.createElement('div')).style.height = '3000px';
  if (kind !== 'the page') box.style.cssText = 'width: 300px; height: 300px; overflow: auto';
  if (kind === 'a right-to-left box') box.dir = 'rtl';
  onTestFinished(() => scrollTo(0, 0));
  const { left, right, top } = kind === 'the page' ? new DOMRect(0, 0, innerWidth) : box.getBoundingClientRect();
  const x = box.dir ? left + 4 : right - 4;
  await hover({ x, y: top + 28 });
  await drag({ x, y: top + 25 }, { x, y: top + 120 });
  await expect.poll(() => box.scrollTop + scrollY).toBeGreaterThan(0);
  expect(dismissed).toEqual([]);
  await click({ x: 150, y: 200 });
  expect(dismissed).toEqual(['High outside']);
});

/** No driver has a Back button, so this asks the browser's own watchers as that would. */
function spyOnCloseWatchers(context) {
  context.skip(!('CloseWatcher' in window), 'This engine has no CloseWatcher.');
  const watchers = [];
  vi.stubGlobal(
    'CloseWatcher',
    class extends window.CloseWatcher {
      constructor() {
        super();
        watchers.push(this);
      }
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  return () => watchers.at(-1).requestClose();
}

test('each Back reaches one layer, and one that refuses is asked again', async context => {
  const goBack = spyOnCloseWatchers(context);
  const { stack, dismissed } = await stackOfTwo();
  const stubborn = stack.add({ element: button('Page').element(), dismiss: () => dismissed.push('refused') });
  goBack();
  goBack();
  stubborn.dispose();
  goBack();
  expect(dismissed).toEqual(['refused', 'refused', 'High escape']);
});

test('an Escape that a control stops is not taken for Back', async context => {
  const goBack = spyOnCloseWatchers(context);
  const { dismissed } = await stackOfTwo();
  document.addEventListener('keydown', event => event.stopPropagation(), { once: true });
  await press('Escape');
  expect(dismissed).toEqual([]);
  goBack();
  expect(dismissed).toEqual(['High escape']);
});
