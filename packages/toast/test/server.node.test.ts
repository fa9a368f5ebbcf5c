import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server shows no toast, and its handle is harmless', async () => {
  const { host, container } = await renderOnServer('<p>Page</p>', [ToastConfiguration]);
  const toast = container.get(IToasts).show({ message: 'Saved' });
  toast.update({ message: 'Sent' });
  toast.dismiss();
  expect(host.ownerDocument.body.textContent).toBe('Page');
});
