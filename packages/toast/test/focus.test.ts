import { click, deepActiveElement, eventually, press, settled } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocusOn, shown, start, undo } from './support.ts';

test('showing and clicking a toast leave focus where it is', async () => {
  const { toasts } = await start();
  const run = vi.fn();
  await press('Tab');
  toasts.show({ message: 'Archived', action: undo(run) });
  await press('Escape');
  await expectFocusOn('Save');

  await click(button('Undo'));
  await expectFocusOn('Save');
  expect([run.mock.calls.length, shown()]).toEqual([1, []]);
});

test.each([false, true])('F6 goes to the newest action and back, in a shadow root: %s', async shadow => {
  const { toasts } = await start('<button>First</button><button>Save</button>', { shadow });
  await press('Tab', 'Tab');
  toasts.show({ message: 'Archived', action: undo() });
  toasts.show({ message: 'Saved' });
  await press('F6');
  await expectFocusOn('Undo');
  await press('Tab', 'Shift+F6');
  await expectFocusOn('Save');
  expect(shown()).toHaveLength(2);
});

test('focus returns when the focused toast goes, whatever ends it', async () => {
  const { toasts } = await start();
  await press('Tab');
  toasts.show({ message: 'Other', duration: 0 });
  for (const keys of [['Enter'], ['Tab', 'Enter'], ['Escape'], undefined]) {
    const toast = toasts.show({ message: 'Archived', action: undo() });
    await press('F6');
    if (keys) await press(...keys);
    else toast.dismiss();
    await expectFocusOn('Save');
    expect(shown()).toEqual(['Other']);
  }
});

test('focus that came by Tab returns too, and to a neighbour if its control has gone', async () => {
  const { toasts } = await start('<button>First</button><button>Save</button>');
  await press('Tab', 'Tab');
  toasts.show({ message: 'Archived', action: undo() });
  await press('Tab');
  await expectFocusOn('Undo');
  button('Save').element().remove();
  await press('Enter');
  await expectFocusOn('First');
});

test('focus that came from nowhere is not dropped', async () => {
  const { toasts } = await start();
  toasts.show({ message: 'Saved' });
  await press('F6');
  await expectFocusOn('Dismiss notification');
  await press('Enter');
  await expectFocusOn('Save');
});

test('an action may move focus, or keep its toast by updating it', async () => {
  const { toasts } = await start('<button>Save</button><button>Restored</button>');
  await press('Tab');
  const toast = toasts.show({
    message: 'Archived',
    action: undo(() => {
      button('Restored').element().focus();
      toast.update({ message: 'Restoring', action: null });
    }),
  });
  await press('F6', 'Enter');
  await settled();
  await expectFocusOn('Restored');
  expect([shown(), button('Undo').query()]).toEqual([['Restoring'], null]);
});

test('an update keeps focus in the toast, also when it removes the focused action', async () => {
  const { toasts } = await start();
  await press('Tab');
  const toast = toasts.show({ message: 'Archived', action: undo() });
  await press('F6');
  toast.update({ message: 'Two archived' });
  expect(deepActiveElement()).toHaveTextContent('Undo');
  toast.update({ action: null });
  await expectFocusOn('Dismiss notification');
  await press('F6');
  await expectFocusOn('Save');
});

test('Tab scrolls a control clear of the toasts', async ({ onTestFinished }) => {
  const { toasts } = await start(
    '<div style="height:200vh"><button>First</button><button style="position:absolute;top:calc(100vh - 30px);right:20px">Save</button></div>',
  );
  onTestFinished(() => scrollTo(0, 0));
  for (const message of ['One', 'Two', 'Three']) toasts.show({ message });
  await settled();
  await settled();
  await press('Tab', 'Tab');
  const { top } = page.getByRole('region').element().getBoundingClientRect();
  await eventually(() => expect(button('Save').element().getBoundingClientRect().bottom).toBeLessThanOrEqual(top + 1));
});

test('F6 is left to the browser while there are no toasts', async ({ onTestFinished }) => {
  const { toasts } = await start();
  await press('Tab');
  toasts.show({ message: 'Saved' }).dismiss();
  const claimed: boolean[] = [];
  const record = (event: Event) => {
    claimed.push(event.defaultPrevented);
    // The browser would move focus out of the test's page.
    event.preventDefault();
  };
  addEventListener('keydown', record);
  onTestFinished(() => removeEventListener('keydown', record));
  await press('F6');
  await eventually(() => expect(claimed).toEqual([false]));
});
