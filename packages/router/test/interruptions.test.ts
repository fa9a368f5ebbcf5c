import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { heading, link, renderApp, route } from './support.ts';

const failure = 'The page could not be loaded!';
const fail = () => Promise.reject(new Error('Offline'));

test.for([
  ['canLoad', { canLoad: fail }],
  ['loading', { loading: fail }],
  ['an unknown route', undefined],
] as const)('a failure in %s is announced assertively, focus stays, and the next navigation works', async ([, hooks]) => {
  const { router, heard } = await renderApp([
    route(['', 'home'], 'Home', '<button>One</button><button>Go</button>'),
    route('fine', 'Fine'),
    ...(hooks ? [route('bad', 'Bad', '', hooks)] : []),
  ], { start: 'home' });
  await press('Tab', 'Tab');
  await expect(async () => router.load('bad')).rejects.toThrow();
  await expect.poll(() => heard).toEqual([failure]);
  await expect.element(page.getByRole('button', { name: 'Go' })).toHaveFocus();
  await router.load('fine');
  await expect.element(heading('Fine')).toHaveFocus();
  await expect.poll(() => heard).toEqual([failure, 'Navigated to Fine']);
});

test('a failure is announced also when the router does not restore the last page', async () => {
  const { router, heard } = await renderApp([route('', 'Home'), route('fine', 'Fine'), route('bad', 'Bad', '', { canLoad: fail })], {
    router: { restorePreviousRouteTreeOnError: false },
  });
  await expect(async () => router.load('bad')).rejects.toThrow();
  await expect.poll(() => heard).toEqual([failure]);
  await router.load('fine');
  await expect.element(heading('Fine')).toHaveFocus();
});

test('the confirm that canUnload awaits stays open, a refusal changes nothing, and consent moves on', async () => {
  const canUnload = () => container.get(IPrompts).confirm({ title: 'Leave?', confirmLabel: 'Leave', cancelLabel: 'Stay' });
  const { container, heard, spoken } = await renderApp([route('', 'Home', '<a href="../a">Go</a>', { canUnload }), route('a', 'A', '<button>Near</button>')], {
    register: [ModalDialogConfiguration],
    a11y: { loadingDelay: 300 },
  });
  await press('Tab', 'Enter');
  await expect.element(page.getByRole('button', { name: 'Stay' })).toBeVisible();
  expect(await spoken()).toEqual([]);
  await page.getByRole('button', { name: 'Stay' }).click();
  await expect.element(link('Go')).toHaveFocus();
  expect(await spoken()).toEqual([]);

  await press('Enter');
  await page.getByRole('button', { name: 'Leave', exact: true }).click();
  await expect.element(heading('A')).toHaveFocus();
  await expect.poll(() => heard).toContain('Navigated to A');
});

test('open layers close on navigation, but not on a change of query, and a dialog that the new view opens survives', async () => {
  const { router, state } = await renderApp([
    route(['', 'home'], 'Home'),
    route('a', 'A'),
    route('welcome', 'Welcome', '<a11y-modal-dialog open title="Tour"><button>Start</button></a11y-modal-dialog>'),
  ], {
    nav: `<a11y-modal-dialog open.bind="layers.dialog" title="Menu">
      <a11y-popover open.bind="layers.popover" label="More"><button au-slot="trigger">More</button><a href="a">A</a></a11y-popover>
    </a11y-modal-dialog>`,
    state: { layers: { dialog: true, popover: false } },
    register: [ModalDialogConfiguration, PopoverConfiguration],
  });
  const { layers } = state as unknown as { layers: object };
  await page.getByRole('button', { name: 'More' }).click();
  await router.load('home?filter=1');
  await settled();
  expect(layers).toEqual({ dialog: true, popover: true });
  await link('A').click();
  await expect.element(heading('A')).toHaveFocus();
  expect(layers).toEqual({ dialog: false, popover: false });

  Object.assign(layers, { dialog: true });
  await page.getByRole('button', { name: 'More' }).click();
  await link('A').click();
  await expect.poll(() => layers, { message: 'a link to the page that is shown' }).toEqual({ dialog: false, popover: false });

  await router.load('welcome');
  await settled();
  await expect.element(page.getByRole('button', { name: 'Start' })).toHaveFocus();
});
