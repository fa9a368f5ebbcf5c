import { ILayerStack } from '@aurelia-a11y/focus';
import { AccessibleDialogRenderer, IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { DialogConfiguration, DialogConfigurationStandard, IDialogController, IDialogService } from '@aurelia/dialog';
import { resolve } from '@aurelia/kernel';
import { takeBaseline } from '@tools/conformance';
import { click, expectAccessible, press, render, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { backdrop, button, dialog, expectDialogs, expectFocus, expectFreePage, field, start } from './support.ts';

const template = '<h2>Rename</h2><input aria-label="Name">';
const never = () => new Promise(() => {});

async function startWithOpener() {
  const app = await start('<div dir="rtl"><button>Opener</button></div>');
  button('Opener').element().focus();
  return app;
}

/** The plugin itself chains on `closed` with no handler, so each rejection is also reported as unhandled. */
function allowPluginRejections() {
  const stop = new AbortController();
  addEventListener('unhandledrejection', event => 'wasCancelled' in event.reason && event.preventDefault(), stop);
  onTestFinished(async () => {
    await settled();
    stop.abort();
  });
}

test('a lazy component goes through its hooks, with its model, options and result', async () => {
  const log: unknown[] = [];
  class Rename {
    static $au = {
      type: 'custom-element',
      name: 'rename-dialog',
      template: '<button click.trigger="dialog.ok(name)">Save</button><input aria-label="Name" value.bind="name">',
    };
    dialog = resolve(IDialogController);
    name = '';
    canActivate = async () => !!log.push('canActivate');
    activate = async name => void (this.name = name);
    canDeactivate = async ({ status }) => !!log.push(status) && status === 'ok';
    deactivate = () => void log.push('deactivate');
  }
  const { service } = await startWithOpener();
  const options = { title: 'Rename', description: 'Be brief.', placement: 'END', initialFocus: 'input' };
  const closed = service.open({ component: async () => Rename, model: 'Plan', options }).whenClosed();
  await expectFocus(field('Name'));
  expect(dialog('Rename').element()).toHaveAccessibleDescription('Be brief.');
  expect(dialog().element().matches('[data-placement=end]:dir(rtl)')).toBe(true);
  await expectAccessible(document.body, { disable: ['target-size'] });

  await press('Escape', 'Escape');
  await click(backdrop);
  await click(button('Save'));
  expect(await closed).toMatchObject({ status: 'ok', value: 'Plan' });
  expect(log).toEqual(['canActivate', 'cancel', 'cancel', 'cancel', 'ok', 'deactivate']);
  expect(document.activeElement).toBe(button('Opener').element());
  await expectFreePage();
});

test('a template is named by its heading, in a shadow root too, and its dialog form settles the promise', async () => {
  const { service } = await startWithOpener();
  const closed = service
    .open({
      template: `${template}<form><button>Stay</button></form><form method="dialog"><button value="yes">Go</button></form>`,
    })
    .whenClosed();
  await click(dialog('Rename').getByRole('button', { name: 'Stay' }));
  await click(button('Go'));
  expect(await closed).toMatchObject({ status: 'ok', value: 'yes' });

  let submit: Event | undefined;
  const component = { note: event => void (submit = event) };
  const saved = service.open({
    component: () => component,
    template: `${template}<form submit.trigger="note($event) || $dialog.ok()"><button>Save</button></form>`,
  });
  await click(button('Save'));
  await saved.whenClosed();
  expect(submit!.defaultPrevented, 'a form that closes the dialog does not reload the page').toBe(true);

  class Shadowed {
    static $au = { type: 'custom-element', name: 'in-shadow', template, shadowOptions: { mode: 'open' } };
  }
  await service.open({ component: () => Shadowed });
  await expectFocus(dialog('Rename').getByRole('textbox'));
});

test('a refused opening, error(), rejectOnCancel and closing while attaching leave nothing behind', async () => {
  allowPluginRejections();
  const { service } = await startWithOpener();
  const leftovers = takeBaseline();
  expect(await service.open({ component: () => ({ canActivate: () => false }), template })).toMatchObject({
    wasCancelled: true,
  });

  const { dialog: failing } = await service.open({ template });
  void failing.error('broken');
  await expect(failing.closed).rejects.toMatchObject({ value: 'broken', wasCancelled: false });
  await expectFocus(button('Opener'));

  let refusals = 1;
  const { dialog: strict } = await service.open({
    component: () => ({ canDeactivate: () => !refusals-- }),
    template,
    rejectOnCancel: true,
  });
  const rejected = expect(strict.closed).rejects.toMatchObject({ wasCancelled: true });
  await press('Escape', 'Escape');
  await rejected;

  class Brief {
    dialog = resolve(IDialogController);
    attached = () => void this.dialog.ok();
  }
  expect(await service.open({ component: () => Brief, template }).whenClosed()).toMatchObject({ status: 'ok' });
  await expectFocus(button('Opener'));
  await expect.poll(leftovers).toEqual([]);
});

test('show and hide are awaited, and one that fails or never ends strands nothing', async () => {
  const { service } = await startWithOpener();
  let animation: Animation;
  const fade = ({ root }) => (animation = root.animate({ opacity: [1, 0.5] }, 100_000)).finished;
  let isOpen = false;
  const opening = service.open({ template, options: { show: fade, hide: fade } });
  void opening.then(() => (isOpen = true));
  await expectFocus(field('Name'));
  expect(isOpen).toBe(false);
  animation!.finish();
  await opening;
  await press('Escape');
  await expectFocus(button('Opener'));
  await expectDialogs(1);
  animation!.cancel();
  expect(await opening.whenClosed()).toMatchObject({ status: 'cancel' });

  const errors: string[] = [];
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  addEventListener('error', event => (errors.push(event.error.message), event.preventDefault()), stop);
  const closed = service
    .open({ template, options: { show: never, hide: () => Promise.reject(new Error('broken')) } })
    .whenClosed();
  await expectFocus(field('Name'));
  await press('Escape');
  expect(await closed).toMatchObject({ status: 'cancel' });
  expect(errors).toEqual(['broken']);
  await expectFreePage();
});

test('closeAll unwinds a stack, and navigation closes even a guarded dialog', async () => {
  const { service, container } = await startWithOpener();
  await service.open({ template });
  await service.open({ template });
  expect(await service.closeAll()).toEqual([]);
  await expectFreePage();
  await expectFocus(button('Opener'));

  const { dialog: guarded } = await service.open({ component: () => ({ canDeactivate: () => false }), template });
  expect(await service.closeAll()).toEqual([guarded]);
  container.get(ILayerStack).closeAll();
  expect(await guarded.closed).toMatchObject({ status: 'cancel' });
  await expectFreePage();
});

test("stopping the app settles every dialog: a child service's, a guarded one, and those in mid-flight", async () => {
  const leftovers = takeBaseline();
  const { service, container, stop, host } = await startWithOpener();
  let load;
  const openings = [
    service.createChild({ options: { title: 'Child' } }).open({ template }),
    service.open({ template, options: { hide: never } }),
    service.open({ component: () => ({ canDeactivate: () => container.get(IPrompts).confirm('Discard?') }), template }),
  ];
  await Promise.all(openings);
  openings.push(service.open({ template: () => new Promise<string>(done => (load = done)) }));
  await press('Escape');
  await expect.element(page.getByRole('alertdialog')).toBeVisible();

  await stop();
  load(template);
  expect(await Promise.all(openings.map(opening => opening.whenClosed(({ status }) => status)))).toEqual(
    Array(4).fill('cancel'),
  );
  host.remove();
  await expect.poll(leftovers).toEqual([]);
});

test("customize sets defaults, and an app's own configuration keeps its renderer in either order", async () => {
  const keyed = DialogConfiguration.customize(() => {}).withChild('drawer', settings => ({
    options: { ...settings.options, placement: 'start' },
  }));
  const custom = await render(
    '',
    {},
    { register: [keyed, ModalDialogConfiguration.customize({ options: { dismiss: 'none' } })] },
  );
  await custom.container.get(IDialogService.child('drawer')).open({ template });
  expect([dialog().element().dataset.placement, button('Close dialog').query()]).toEqual(['start', null]);
  await custom.stop();

  for (const register of [
    [DialogConfigurationStandard, ModalDialogConfiguration],
    [ModalDialogConfiguration, DialogConfigurationStandard],
    [DialogConfigurationStandard],
  ]) {
    const { container, stop } = await render('', {}, { register });
    const service = container.get(IDialogService);
    await service.open({ template });
    expect(document.querySelector('dialog')!.matches(':modal')).toBe(true);
    await service.closeAll();
    await service.open({ template, renderer: AccessibleDialogRenderer });
    await expectFocus(dialog('Rename').getByRole('textbox'));
    await stop();
    await expectFreePage();
  }
});
