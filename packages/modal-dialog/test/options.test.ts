import { AccessibleDialogRenderer, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { DialogConfigurationStandard, DialogDomRendererStandard, IDialogService } from '@aurelia/dialog';
import { click, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { backdrop, button, dialog, expectFocus, expectFreePage, field, isLocked, start } from './support.ts';

const template = '<h2>Rename</h2><input aria-label="Name">';

test.for([false, true])("neither renderer's options disturb the other's (ours first: %s)", async isOursFirst => {
  const [ourShow, theirShow] = [vi.fn(), vi.fn()];
  const theirs = DialogConfigurationStandard.customize(settings => {
    Object.assign(settings.options, { closedby: 'none', show: theirShow });
  });
  const ours = ModalDialogConfiguration.customize({ options: { placement: 'end', show: ourShow } });
  const { container } = await render('', {}, { register: isOursFirst ? [ours, theirs] : [theirs, ours] });
  const service = container.get(IDialogService);

  await service.open({ template });
  expect(dialog().element().matches(':modal[closedby=none]')).toBe(true);
  expect([ourShow.mock.calls.length, theirShow.mock.calls.length]).toEqual([0, 1]);
  await service.closeAll();

  await service.open({ template, renderer: AccessibleDialogRenderer });
  expect(dialog().element()).toHaveAttribute('data-placement', 'end');
  expect([ourShow.mock.calls.length, theirShow.mock.calls.length]).toEqual([1, 1]);
  await press('Escape');
  await expectFreePage();
});

test('our defaults do not reach a standard renderer that is passed for one call', async () => {
  const show = vi.fn();
  const { service } = await start('', {}, { register: [ModalDialogConfiguration.customize({ options: { show } })] });
  await service.open({ template, renderer: DialogDomRendererStandard });
  expect(show).not.toHaveBeenCalled();
});

test.for([
  ['any', [true, true]],
  ['closerequest', [false, true]],
  ['none', [false, false]],
] as const)('closedby: %s is obeyed, over a default', async ([closedby, expected]) => {
  const defaults = ModalDialogConfiguration.customize({ options: { dismiss: 'escape' } });
  const { service } = await start('', {}, { register: [defaults] });
  const asked: boolean[] = [];
  const canDeactivate = vi.fn(() => false);
  await service.open({ template, component: () => ({ canDeactivate }), options: { closedby } });
  for (const dismiss of [() => click(backdrop), () => press('Escape')]) {
    canDeactivate.mockClear();
    await dismiss();
    await settled();
    asked.push(canDeactivate.mock.calls.length > 0);
  }
  expect(asked).toEqual(expected);
});

test('overlayStyle tints one backdrop, and setOverlayStyle replaces it', async () => {
  const { service } = await start('');
  const tint = () => getComputedStyle(dialog().element(), '::backdrop').backgroundColor;
  const show = dom => dom.setOverlayStyle({ backgroundColor: 'blue' });
  await service.open({ template, options: { overlayStyle: 'background: red' } });
  expect(tint()).toBe('rgb(255, 0, 0)');
  await service.closeAll();
  await service.open({ template, options: { overlayStyle: 'background: red', show } });
  expect(tint()).toBe('rgb(0, 0, 255)');
  await service.closeAll();
  expect(document.adoptedStyleSheets).toHaveLength(0);
});

test('modal: false leaves the page usable', async () => {
  const { service, state } = await start('<button click.trigger="clicks = clicks + 1">Page</button>', { clicks: 0 });
  const closed = service.open({ template, options: { modal: false } }).whenClosed();
  await expectFocus(field('Name'));
  await click(button('Page'));
  expect([state.clicks, isLocked(), dialog('Rename').element().getAttribute('aria-modal')]).toEqual([1, false, null]);
  await click(field('Name'));
  await press('Escape');
  expect(await closed).toMatchObject({ status: 'cancel' });
});

test('an option that cannot be obeyed gives a warning', async () => {
  const { service } = await start('');
  await service.open({ template, options: { closedby: 'never', lock: true } });
  expect(takeWarnings()).toEqual([expect.stringContaining('closerequest'), expect.stringContaining('lock')]);
});
