import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { advance, after, start } from './support.ts';

const save = () => page.getByRole('button', { name: 'Save' }).element() as HTMLButtonElement;

const counting = (result?: unknown) => ({
  work: undefined as unknown,
  calls: 0,
  submits: 0,
  save() {
    this.calls++;
    this.work = after(1000, result);
  },
});

test.each([
  ['succeeds', undefined],
  ['fails', new Error('Down')],
])('a button keeps focus and ignores presses until its work %s', async (_, result) => {
  const { state } = await start(
    '<button click.trigger="save()" a11y-pending.bind="work">Save</button>',
    counting(result),
  );
  await press('Tab', 'Enter', 'Enter', 'Space');
  expect(save()).toHaveFocus();
  await click(save());
  expect([state.calls, save().ariaDisabled, save().disabled]).toEqual([1, 'true', false]);

  await advance(1000);
  expect(save()).not.toHaveAttribute('aria-disabled');
  await click(save());
  expect(state.calls).toBe(2);
});

test.each([false, true])('a form is not submitted again by any means, in a shadow root: %s', async shadow => {
  const { state } = await start(
    `
    <form submit.trigger:prevent="save()"><input aria-label="Name"><button a11y-pending.bind="work">Save</button><button>Draft</button></form>`,
    counting(),
    { shadow },
  );
  await press('Tab', 'Enter', 'Enter', 'Tab', 'Enter', 'Tab', 'Enter');
  save().form!.requestSubmit();
  save().form!.requestSubmit(save());
  expect(state.calls).toBe(1);

  await advance(1000);
  await press('Enter');
  expect(state.calls).toBe(2);
});

test('the click that starts the work still submits', async () => {
  const { state } = await start(
    '<form submit.trigger="submits = submits + 1"><button click.trigger="save()" a11y-pending.bind="work">Save</button></form>',
    counting(),
  );
  await press('Tab', 'Enter', 'Enter');
  expect([state.calls, state.submits]).toEqual([1, 1]);
});

test('other forms, a form that the button does not submit, and a way out of a dialog stay usable', async () => {
  const { state } = await start(
    `
    <div submit.trigger="submits = submits + 1">
      <form><button a11y-pending>Save</button><button formmethod="dialog">Cancel</button></form>
      <form><button type="button" a11y-pending>Check</button><button>Search</button></form>
    </div>`,
    counting(),
  );
  await press('Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Enter', 'Tab', 'Enter');
  expect(state.submits).toBe(2);
});

test('only the newest work counts, and the author gets back their own aria-disabled', async () => {
  const { state } = await start('<button aria-disabled="false" a11y-pending.bind="work">Save</button>', counting());
  state.work = after(100);
  state.work = true;
  await advance(200);
  expect(save().ariaDisabled).toBe('true');
  state.work = 'false';
  await settled();
  expect(save().ariaDisabled).toBe('false');
});
