import { expect, test } from 'vitest';
import { aureliaCopies, createApp, install, tarballs } from '../app.ts';
import { buildWithPlainVite, open, serve } from '../browser.ts';
import { operateDialog, operateFive } from '../journeys.ts';

// The dialog is the hard case: it has a peer, @aurelia/dialog, that `aurelia` does not bring.
test.for(['npm', 'pnpm'] as const)(
  'one component installs under %s beside only aurelia, with one copy of each Aurelia package',
  async manager => {
    const app = createApp('dialog');
    await install(
      app,
      manager,
      manager === 'npm' ? tarballs('modal-dialog', 'focus', 'core') : tarballs('modal-dialog'),
    );

    const copies = aureliaCopies(app);
    expect(copies).toEqual(expect.arrayContaining(['dialog', 'kernel', 'runtime', 'runtime-html']));
    expect(copies).toEqual([...new Set(copies)]);

    await buildWithPlainVite(app);
    await operateDialog(await open(await serve(app)));
  },
);

test('the five core packages work by keyboard in a plain Vite app', async () => {
  const app = createApp('five');
  await install(app, 'npm', tarballs('core', 'focus', 'live-region', 'tabs', 'accordion', 'modal-dialog'));

  await buildWithPlainVite(app);
  await operateFive(await open(await serve(app)));
});
