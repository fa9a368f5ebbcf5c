import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { renderInTestDom } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('a toast shows, and its action runs, in a test DOM with no set-up', async () => {
  const { container } = await renderInTestDom('<p>Page</p>', [ToastConfiguration]);
  const run = vi.fn();
  container.get(IToasts).show({ message: 'Archived', action: { label: 'Undo', run } });
  expect(document.querySelector('.a11y-toast-message')!.textContent).toBe('Archived');
  document.querySelector<HTMLElement>('.a11y-toast-action')!.click();
  expect(run).toHaveBeenCalledOnce();
  expect(document.querySelector('.a11y-toasts')).toBeNull();
});
