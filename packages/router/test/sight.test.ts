import { click } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { heading, link, renderApp, route, view } from './support.ts';

const tall = '<div style="height: 4000px">Text</div>';
const main = '<main><au-viewport></au-viewport></main>';
const bar = (position: string) =>
  `<header style="position: ${position}; top: 0; width: 100%; height: 90px; background: white">Site</header>`;
const routes = () => [
  route('', 'Home', tall),
  route('titled', 'Titled', `${tall}<p id="part">Part</p>${tall}`),
  { path: 'bare', title: 'Bare', component: view(tall) },
];
const topOf = (locator: { element(): Element }) => locator.element().getBoundingClientRect().top;

function scrollPage(top: number) {
  scrollTo({ top, behavior: 'instant' });
  expect(scrollY).toBe(top);
  onTestFinished(() => scrollTo({ top: 0, behavior: 'instant' }));
}

test('a page with no h1 starts at its top', async () => {
  const { router } = await renderApp(routes());
  scrollPage(1500);
  await router.load('bare');
  await expect.element(page.getByRole('main')).toHaveFocus();
  expect(scrollY).toBe(0);
});

test.for([
  '<main id="pane" style="height: 200px; overflow: auto"><au-viewport></au-viewport></main>',
  `<div id="pane" style="height: 200px; overflow: auto">${main}</div>`,
  '<main><div id="pane" style="height: 200px; overflow: auto"><au-viewport></au-viewport></div></main>',
])('so does one in a pane that scrolls: %s', async markup => {
  const { router, host } = await renderApp(routes(), { main: markup });
  const pane = host.querySelector('#pane')!;
  pane.scrollTop = 1500;
  await router.load('bare');
  await expect.element(page.getByRole('main')).toHaveFocus();
  expect(pane.scrollTop).toBe(0);
});

test.for([
  ['sticky', bar('sticky')],
  ['fixed', `${bar('fixed')}<div style="height: 90px"></div>`],
  ['sticky, above a tall banner,', bar('sticky') + tall],
])('under a %s header, the heading and a fragment are in sight', async ([, header]) => {
  const { router } = await renderApp(routes(), { main: header + main });
  scrollPage(90);
  await router.load('titled');
  await expect.element(heading('Titled')).toHaveFocus();
  expect(topOf(heading('Titled'))).toBeGreaterThanOrEqual(90);
  expect(topOf(heading('Titled'))).toBeLessThan(150);

  await router.load('titled#part');
  await expect.element(page.getByText('Part')).toHaveFocus();
  expect(topOf(page.getByText('Part'))).toBeGreaterThanOrEqual(90);
  expect(topOf(page.getByText('Part'))).toBeLessThan(110);
});

test('a chosen target is brought out from under a fixed footer', async () => {
  const footer = '<footer style="position: fixed; bottom: 0; width: 100%; height: 90px; background: white"></footer>';
  const low = `<button style="position: absolute; top: calc(100vh - 60px)">Low</button>${tall}`;
  const { router } = await renderApp([route('', 'Home'), route('a', 'A', low)], {
    main: main + footer,
    a11y: { focus: 'button' },
  });
  scrollPage(0);
  await router.load('a');
  await expect.element(page.getByRole('button')).toHaveFocus();
  await expect.element(page.getByRole('button')).toBeInViewport();
  expect(page.getByRole('button').element().getBoundingClientRect().bottom).toBeLessThanOrEqual(innerHeight - 90);
});

test('a page whose start is in sight is not scrolled', async () => {
  await renderApp(routes(), { main: `<div style="height: 100px"></div><a href="titled">Go</a>${main}` });
  scrollPage(50);
  await click(link('Go'));
  await expect.element(heading('Titled')).toHaveFocus();
  expect(scrollY).toBe(50);
});
