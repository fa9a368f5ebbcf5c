import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { pause, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { gate, heading, link, renderApp, route } from './support.ts';

const failure = 'The page could not be loaded!';
const fail = () => Promise.reject(new Error('Offline'));

test.for([
  ['canLoad', { canLoad: fail }],
  ['loading', { loading: fail }],
  ['an unknown route', undefined],
] as const)(
  'a failure in %s is announced assertively, focus stays, and the next navigation works',
  async ([, hooks]) => {
    const { router, heard } = await renderApp(
      [
        route(['', 'home'], 'Home', '<button>One</button><button>Go</button>'),
        route('fine', 'Fine'),
        ...(hooks ? [route('bad', 'Bad', '', hooks)] : []),
      ],
      { start: 'home' },
    );
    await press('Tab', 'Tab');
    await expect(async () => router.load('bad')).rejects.toThrow();
    await expect.poll(() => heard).toEqual([failure]);
    await expect.element(page.getByRole('button', { name: 'Go' })).toHaveFocus();
    await router.load('fine');
    await expect.element(heading('Fine')).toHaveFocus();
    await expect.poll(() => heard).toEqual([failure, 'Navigated to Fine']);
  },
);

test('while the last page loads again after a failure, main holds focus, and then the control has it back', async () => {
  const { passed, open } = gate();
  let visits = 0;
  const { router } = await renderApp([
    route('', 'Home', '<button>One</button><button>Go</button>', { loading: () => visits++ && passed }),
    route('bad', 'Bad', '', { loading: fail }),
  ]);
  await press('Tab', 'Tab');
  await expect(async () => router.load('bad')).rejects.toThrow();
  await expect.element(page.getByRole('main')).toHaveFocus();
  open();
  await expect.element(page.getByRole('button', { name: 'Go' })).toHaveFocus();
});

test('a failure is announced also when the router does not restore the last page', async () => {
  const { router, heard } = await renderApp(
    [route('', 'Home'), route('fine', 'Fine'), route('bad', 'Bad', '', { canLoad: fail })],
    {
      router: { restorePreviousRouteTreeOnError: false },
    },
  );
  await expect(async () => router.load('bad')).rejects.toThrow();
  await expect.poll(() => heard).toEqual([failure]);
  await router.load('fine');
  await expect.element(heading('Fine')).toHaveFocus();
});

test('the confirm that canUnload awaits stays open, a refusal changes nothing, and consent moves on', async () => {
  const canUnload = () =>
    container.get(IPrompts).confirm({ title: 'Leave?', confirmLabel: 'Leave', cancelLabel: 'Stay' });
  const { container, heard, spoken } = await renderApp(
    [route('', 'Home', '<a href="../a">Go</a>', { canUnload }), route('a', 'A', '<button>Near</button>')],
    {
      register: [ModalDialogConfiguration],
      a11y: { loadingDelay: 1000 },
    },
  );
  await press('Tab', 'Enter');
  await expect.element(page.getByRole('button', { name: 'Stay' })).toBeVisible();
  await pause(1000);
  expect(await spoken(), 'a question is no slow page').toEqual([]);
  await page.getByRole('button', { name: 'Stay' }).click();
  await expect.element(link('Go')).toHaveFocus();
  expect(await spoken()).toEqual([]);

  await press('Enter');
  await page.getByRole('button', { name: 'Leave', exact: true }).click();
  await expect.element(heading('A')).toHaveFocus();
  await expect.poll(() => heard).toEqual(['Navigated to A']);
});

test('a navigation that waited behind a refused one is announced, focused and marked as current', async () => {
  const { passed, open } = gate();
  const routes = [
    route('', 'Home'),
    route('locked', 'Locked', '', { canLoad: () => passed.then(() => false) }),
    route('a', 'A'),
  ];
  const { heard } = await renderApp(routes, { nav: '<a href="locked">Locked</a><a href="a" a11y-current>A</a>' });
  await press('Tab', 'Enter', 'Tab', 'Enter');
  open();
  await expect.element(heading('A')).toHaveFocus();
  await expect.poll(() => heard).toEqual(['Navigated to A']);
  await expect.element(link('A')).toHaveAttribute('aria-current', 'page');
});

test('a page on the way holds focus while the next one loads, and is announced if that one fails', async () => {
  const [first, second] = [gate(), gate()];
  const { router, heard } = await renderApp([
    route('', 'Home', '<a href="../a">Go</a>'),
    route('a', 'A', '', { loading: () => first.passed }),
    route('b', 'B', '', { canLoad: () => second.passed.then(fail) }),
  ]);
  await press('Tab', 'Enter');
  const failed = expect(router.load('b')).rejects.toThrow();
  first.open();
  await expect.element(heading('A')).toHaveFocus();
  second.open();
  await failed;
  await expect.poll(() => heard).toEqual([failure, 'Navigated to A']);
});

test('open layers close on navigation, but not on a change of query, and a dialog that the new view opens survives', async () => {
  const { router, state } = await renderApp(
    [
      route(['', 'home'], 'Home'),
      route('a', 'A'),
      route('welcome', 'Welcome', '<a11y-modal-dialog open title="Tour"><button>Start</button></a11y-modal-dialog>'),
    ],
    {
      nav: `<a11y-modal-dialog open.bind="layers.dialog" title="Menu">
      <a11y-popover open.bind="layers.popover" label="More"><button au-slot="trigger">More</button><a href="a">A</a></a11y-popover>
    </a11y-modal-dialog>`,
      state: { layers: { dialog: true, popover: false } },
      register: [ModalDialogConfiguration, PopoverConfiguration],
    },
  );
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
  await expect
    .poll(() => layers, { message: 'a link to the page that is shown' })
    .toEqual({ dialog: false, popover: false });

  await router.load('welcome');
  await settled();
  await expect.element(page.getByRole('button', { name: 'Start' })).toHaveFocus();
});
