import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);

test('a dialog opens, takes focus, closes on Escape and returns focus', async () => {
  const { state } = await renderInTestDom(
    `<button id="edit" click.trigger="open = true">Edit</button>
    <a11y-modal-dialog open.bind="open" title="Address"><input aria-label="Street"></a11y-modal-dialog>`,
    [ModalDialogConfiguration],
    { open: false },
  );
  find('#edit')!.focus();
  find('#edit')!.click();
  await expect.poll(() => document.activeElement?.matches('dialog[open] input')).toBe(true);
  find('input')!.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true }));
  await expect.poll(() => find('dialog')).toBeNull();
  expect([state.open, document.activeElement]).toEqual([false, find('#edit')]);
});

test('a prompt can be answered', async () => {
  const { container } = await renderInTestDom('', [ModalDialogConfiguration]);
  const answer = container.get(IPrompts).confirm('Delete it?');
  await expect.poll(() => find('dialog[open][role=alertdialog]')).not.toBeNull();
  find('[type=submit]')!.click();
  expect(await answer).toBe(true);
});
