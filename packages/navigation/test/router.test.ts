import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { Registration, resolve } from '@aurelia/kernel';
import {
  ICurrentRoute,
  ILocationManager,
  type Params,
  RouterConfiguration,
  ServerLocationManager,
} from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';
import { click, pause, press, render, settled } from '@tools/test-kit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button, currentTexts, link } from './support.ts';

const heading = (name: string) => page.getByRole('heading', { name, exact: true });

const Home = CustomElement.define({ name: 'home-page', template: '<h1>Home</h1>' });
const Orders = CustomElement.define(
  {
    name: 'orders-page',
    template: `<h1>Orders \${shown}</h1>
      <a11y-pagination page.bind="page" total="40" href-of.bind="page => '/orders/' + page"
        a11y-change.trigger="$event.detail.value === 4 && $event.preventDefault()"></a11y-pagination>`,
  },
  class {
    page = 1;
    shown = 1;

    loading(params: Params): void {
      this.page = Number(params.page);
      this.shown = this.page;
    }
  },
);

const Search = CustomElement.define(
  {
    name: 'search-page',
    template: `<h1>Results \${route.query.get('page')}</h1>
      <a11y-pagination total="40" href-of.bind="page => '?page=' + page"></a11y-pagination>`,
  },
  class {
    readonly route = resolve(ICurrentRoute);
  },
);

const guard = vi.fn();
const Guarded = CustomElement.define(
  {
    name: 'guarded-page',
    template: `<a11y-pagination total="40" href-of.bind="page => '/orders/' + page"></a11y-pagination>`,
  },
  class {
    canUnload = guard;
  },
);

async function renderApp(markup: string, start: string, ...register: unknown[]) {
  const { title } = document;
  onTestFinished(() => void (document.title = title));
  const routes = [
    { path: 'home', title: 'Home', component: Home },
    { path: 'guarded', title: 'Draft', component: Guarded },
    { path: 'search', title: 'Search', component: Search },
    { path: 'orders/:page', title: 'Orders', component: Orders },
  ];
  await render(
    `${markup}<main><au-viewport></au-viewport></main>`,
    { getRouteConfig: () => ({ routes }) },
    {
      register: [
        RouterConfiguration.customize({ basePath: '/' }),
        Registration.instance(ILocationManager, new ServerLocationManager(start, location.origin)),
        NavigationConfiguration,
        ...register,
      ],
    },
  );
}

describe.each(['href', 'load'])('by %s', attribute => {
  const menu = (extra = ''): string => `
    <a11y-nav-menu label="Main">
      <a11y-nav-panel label="Shop"><a ${attribute}="orders/1" ${extra}>Orders</a></a11y-nav-panel>
    </a11y-nav-menu>`;

  test('a crumb that was folded navigates', async () => {
    await renderApp(
      `<a11y-breadcrumbs max="1"><a ${attribute}="home">Start</a><a ${attribute}="orders/1">All</a></a11y-breadcrumbs>`,
      'orders/1',
    );
    await expect.element(link('All')).toHaveAttribute('aria-current', 'page');
    await click(button('Show more breadcrumbs'));
    await press('Enter');
    await expect.element(heading('Home')).toBeVisible();
  });

  test('a link in a panel changes the route, and the panel closes', async () => {
    await renderApp(menu(), 'home');
    await click(button('Shop'));
    await click(link('Orders'));
    await expect.element(heading('Orders 1')).toBeVisible();
    await expect.element(link('Orders')).not.toBeInTheDocument();
    await expect.element(button('Shop')).toHaveAttribute('aria-expanded', 'false');
    await expect.element(button('Shop')).toHaveFocus();
  });

  test('with the router package, the new page takes focus and its link is current', async () => {
    await renderApp(menu('a11y-current'), 'home', A11yRouterConfiguration);
    await press('Tab', 'Enter');
    await expect.element(link('Orders')).toBeVisible();
    await press('Tab', 'Enter');
    await expect.element(heading('Orders 1')).toHaveFocus();
    await expect.poll(currentTexts).toEqual(['Orders', '1']);
  });
});

test('the router takes the links of a pagination, one page at a time, unless the app vetoes', async () => {
  await renderApp('', 'orders/1');
  await click(link('Next page'));
  await expect.element(heading('Orders 2')).toBeVisible();
  await click(link('Page 4'));
  await settled();
  await expect.element(heading('Orders 2')).toBeVisible();
  await click(link('Next page'));
  await expect.element(heading('Orders 3')).toBeVisible();
  await expect.poll(currentTexts).toEqual(['3']);
  await expect.poll(() => document.activeElement).not.toBe(document.body);
});

test('an address that is only a query stays on the route, and Next keeps focus', async () => {
  await renderApp('', 'search');
  link('Next page').element().focus();
  await press('Enter');
  await expect.element(heading('Results 2')).toBeVisible();
  await expect.element(link('Next page')).toHaveFocus();
});

test.for([0, 50])('a guard that refuses after %s ms leaves the page as it was', async delay => {
  guard.mockReset().mockImplementation(() => (delay ? pause(delay).then(() => false) : false));
  await renderApp('', 'guarded');
  await click(link('Next page'));
  await expect.poll(() => guard.mock.settledResults).toEqual([{ type: 'fulfilled', value: false }]);
  await settled();
  expect(currentTexts()).toEqual(['1']);
  guard.mockReturnValue(true);
  await click(link('Next page'));
  await expect.element(heading('Orders 2')).toBeVisible();
});
