import '@aurelia-a11y/testing/setup';
import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { findBreadcrumbs, findNavMenu, findPagination } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

function renderPage() {
  return renderInTestDom(
    `<div click.trigger:prevent="followed = $event.target.textContent">
      <a11y-breadcrumbs max="2"><a repeat.for="name of ['A', 'B', 'C']" href="#a">\${name}</a></a11y-breadcrumbs>
      <a11y-pagination page.bind="page" total="50"></a11y-pagination>
      <a11y-nav-menu label="Main">
        <a href="#home">Home</a>
        <a11y-nav-panel label="Shop"><a href="#desk">Desk</a></a11y-nav-panel>
      </a11y-nav-menu>
    </div>`,
    [NavigationConfiguration],
    { page: 1, followed: '' },
  );
}

test('the driver follows a folded crumb', async () => {
  const { state } = await renderPage();
  const trail = await findBreadcrumbs();
  expect(trail.crumbs).toEqual(['A', 'C']);
  await trail.follow('B');
  expect([trail.crumbs, state.followed]).toEqual([['A', 'B', 'C'], 'B']);
});

test('the driver turns pages', async () => {
  const { state } = await renderPage();
  const pages = await findPagination();
  await pages.choose('Page 4');
  await pages.next();
  expect(state.page).toBe(5);
  await pages.previous();
  expect(pages.current).toBe('4');
});

test('the driver opens a panel, closes it, and follows its link', async () => {
  const { state } = await renderPage();
  const menu = await findNavMenu('Main');
  await menu.open('Shop');
  expect([menu.openPanel, menu.links]).toEqual(['Shop', ['Home', 'Desk']]);
  await menu.close('Shop');
  expect(menu.links).toEqual(['Home']);
  await menu.follow('Desk', 'Shop');
  expect([menu.openPanel, state.followed]).toEqual([undefined, 'Desk']);
});
