import { type Dispose, listen, unhidden } from '@aurelia-a11y/core/internal';

/** Reports the value with which the browser would close the dialog, and keeps it open. */
export function listenForForms(dialog: HTMLDialogElement, report: (value?: string) => void): Dispose {
  // It is never taken off: the form's own handler may close the dialog before the event comes this far.
  dialog.onsubmit = event => {
    const form = event.target as HTMLFormElement;
    const isOwnForm = unhidden(form, 'closest').call(form, 'dialog') === dialog;
    if (event.defaultPrevented || !isOwnForm) return;
    const submitter = event.submitter as HTMLButtonElement | null;
    const method = submitter?.getAttribute('formmethod') || form.getAttribute('method');
    const closes = method?.toLowerCase() === 'dialog';
    // Aurelia keeps a form with no action from reloading the page, but only inside the app's root.
    if (closes || !form.getAttribute('action')) event.preventDefault();
    if (closes) report(submitter?.value);
  };
  // A script called `close()` on the dialog, or `submit()` on its form.
  return listen(dialog, 'close', () => {
    dialog.open = true;
    report(dialog.returnValue);
  });
}
