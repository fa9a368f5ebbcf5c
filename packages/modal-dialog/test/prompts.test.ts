import { IMessages } from '@aurelia-a11y/core';
import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { click, expectAccessible, press, render, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocus, expectFreePage, field } from './support.ts';

async function startPrompts() {
  const { container } = await render(
    '<button>Opener</button>',
    {},
    { register: [ModalDialogConfiguration.customize({ rejectOnCancel: true })] },
  );
  button('Opener').element().focus();
  return { container, prompts: container.get(IPrompts) };
}

test('confirm gives a boolean, and a destructive one starts on Cancel', async () => {
  const { prompts } = await startPrompts();
  const question = { title: 'Delete <b>it</b>?', message: '${1 + 1} files go.', confirmLabel: 'Delete' };
  for (const [destructive, first, key, result] of [
    [false, 'Delete', 'Enter', true],
    [true, 'Cancel', 'Enter', false],
    [false, 'Delete', 'Escape', false],
  ] as const) {
    const answer = prompts.confirm({ ...question, destructive });
    await expectFocus(button(first));
    await expect
      .element(page.getByRole('alertdialog', { name: question.title }))
      .toHaveAccessibleDescription(question.message);
    await press(key);
    expect(await answer).toBe(result);
    await expectFocus(button('Opener'));
  }
});

test('prompt gives the text, even if empty, or null', async () => {
  const { prompts } = await startPrompts();
  for (const [keys, result] of [
    [['x', 'Enter'], 'x'],
    [['Backspace', 'Enter'], ''],
    [['Enter'], 'Invoices'],
    [['x', 'Escape'], null],
  ] as const) {
    const answer = prompts.prompt({ title: 'New folder', label: 'Name', value: 'Invoices' });
    await expectFocus(field('Name'));
    await press(...keys);
    expect(await answer).toBe(result);
  }
  void prompts.prompt('Your name');
  await expectFocus(field('Your name'));
  await expectAccessible(document.body, { disable: ['target-size'] });
});

test('alert has one button, which follows the language, and bad input gives one warning', async () => {
  const { prompts, container } = await startPrompts();
  const done = prompts.alert({ message: 'Saved', confirmLabel: {} as string });
  await expectFocus(page.getByRole('alertdialog', { name: 'Saved' }).getByRole('button', { name: 'OK' }));
  expect(button('Cancel').query()).toBeNull();
  expect(takeWarnings()).toEqual([expect.stringContaining('confirmLabel of IPrompts.alert')]);
  container.get(IMessages).use({ promptConfirm: 'Greit' });
  await click(button('Greit'));
  expect(await done).toBeUndefined();
  await expectFreePage();
});
