import { IRouterEvents } from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';
import { expect, test } from 'vitest';
import {
  configOf,
  controllerOf,
  elementOf,
  endingTree,
  isUnknownRoute,
  siblingConfigsOf,
} from '../src/router-adapter.ts';
import { renderApp, route } from './support.ts';

test("Aurelia's router still gives the tree, routes, component and element of a navigation that ends", async () => {
  const bare = CustomElement.define({ name: 'bare-page', template: 'Bare', containerless: true }, class {});
  const plain = { ...route('a', 'A'), id: 'first' };
  const { router, container, host } = await renderApp([route('', 'Home'), plain, { path: 'bare', component: bare }]);
  let tree = router.routeTree;
  container.get(IRouterEvents).subscribe('au:router:navigation-end', () => {
    tree = endingTree(router);
  });

  await router.load('a');
  const node = tree.root.children[0]!;
  expect(configOf(node)).toMatchObject({ id: 'first', path: ['a'], redirectTo: null });
  expect(siblingConfigsOf(node).map(config => config.path)).toEqual([[''], ['a'], ['bare']]);
  expect(controllerOf(node)?.viewModel).toBeInstanceOf(plain.component);
  expect(elementOf(node)).toBe(host.querySelector('h1')!.parentElement);

  await router.load('bare');
  expect(elementOf(tree.root.children[0]!)).toBe(host.querySelector('au-viewport'));
});

test("Aurelia's router still tells an unknown route from a refusal", async () => {
  const { router, container } = await renderApp([route('', 'Home'), route('no', 'No', '', { canLoad: () => false })]);
  const unknown: boolean[] = [];
  container.get(IRouterEvents).subscribe('au:router:navigation-cancel', () => unknown.push(isUnknownRoute(router)));
  await expect(async () => router.load('nowhere')).rejects.toThrow();
  await expect.poll(() => [unknown, router.isNavigating]).toEqual([[true], false]);
  await router.load('no');
  expect(unknown).toEqual([true, false]);
});
