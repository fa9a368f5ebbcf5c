// What src/plugin-adapter.ts takes for granted, tried on @aurelia/dialog alone.
import {
  DialogConfigurationClassic,
  DialogConfigurationStandard,
  DialogDomRendererStandard,
  IDialogGlobalSettings,
  IDialogService,
} from '@aurelia/dialog';
import { CustomElement } from '@aurelia/runtime-html';
import { render } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';

async function open(component: object) {
  const { container } = await render('', {}, { register: [DialogConfigurationStandard] });
  const service = container.get(IDialogService);
  const { dialog } = await service.open({ component: () => component, template: 'Text' });
  return { service, dialog };
}

test('the component is the view model of the content host, and its guard is read at each closing', async () => {
  const component: { canDeactivate?: () => boolean } = { canDeactivate: () => false };
  const { dialog } = await open(component);
  expect(CustomElement.for(document.querySelector('dialog > div')!).viewModel).toBe(component);
  expect((await dialog.cancel()).status).toBe('abort');
  component.canDeactivate = undefined;
  expect((await dialog.cancel()).status).toBe('cancel');
});

test('a second cancel() joins the closing that is under way', async () => {
  const { dialog } = await open({ canDeactivate: async () => true });
  const closing = dialog.cancel();
  expect(dialog.cancel()).toBe(closing);
  await closing;
});

test("closeAll() goes through each controller's own cancel()", async () => {
  const { service, dialog } = await open({});
  const cancel = vi.spyOn(dialog, 'cancel');
  await service.closeAll();
  expect(cancel).toHaveBeenCalledOnce();
});

test('each configuration registers its own settings, and the first are in force', async () => {
  const { container } = await render('', {}, { register: [DialogConfigurationStandard, DialogConfigurationClassic] });
  expect(container.getAll(IDialogGlobalSettings)).toHaveLength(2);
  const { dialog } = await container.get(IDialogService).open({ template: 'Text' });
  expect(dialog.settings.renderer).toBe(DialogDomRendererStandard);
});
