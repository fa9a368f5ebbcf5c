import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IDialogService } from '@aurelia/dialog';
import { tasksSettled } from '@aurelia/runtime';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

function describeDialog(dialog: Element) {
  const textOf = (name: string) => dialog.ownerDocument.getElementById(dialog.getAttribute(name)!)?.textContent;
  return [dialog.getAttribute('role'), textOf('aria-labelledby'), textOf('aria-describedby')];
}

test("an open dialog, the service's too, has its role and name, and a closed one has no content", async () => {
  const { host, state, container } = await renderOnServer(
    `<a11y-modal-dialog open.bind="open" alert title="Delete" description="For good"></a11y-modal-dialog>
    <a11y-modal-dialog title="Closed">Secret</a11y-modal-dialog>`,
    [ModalDialogConfiguration],
    { open: true },
  );
  expect(describeDialog(host.querySelector('dialog[open][aria-modal=true]')!)).toEqual([
    'alertdialog',
    'Delete',
    'For good',
  ]);
  expect(host.textContent).not.toContain('Secret');
  state.open = false;
  await expect.poll(() => host.querySelector('dialog')).toBeNull();

  await container.get(IDialogService).open({ template: '<h2>Rename</h2>' });
  await tasksSettled();
  expect(describeDialog(host.ownerDocument.querySelector('dialog[open]')!)).toEqual(['dialog', 'Rename', undefined]);
});
