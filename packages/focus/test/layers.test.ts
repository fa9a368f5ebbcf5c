import { ILayerStack } from '@aurelia-a11y/focus';
import { drag, press } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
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
