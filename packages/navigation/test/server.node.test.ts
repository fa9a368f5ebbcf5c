import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders landmarks, lists, addresses and states', async () => {
  const { host } = await renderOnServer(
    `<a11y-breadcrumbs max="2"><a repeat.for="name of ['A', 'B', 'C']" href="/">\${name}</a></a11y-breadcrumbs>
    <a11y-pagination page="2" total="20" href-of.bind="page => '/orders/' + page"></a11y-pagination>
    <a11y-nav-menu label="Main">
      <a11y-nav-panel label="Shop"><a href="/desk">Desk</a></a11y-nav-panel>
    </a11y-nav-menu>`,
    [NavigationConfiguration],
  );
  const all = (selector: string): Element[] => [...host.querySelectorAll(selector)];
  const names = all('[role=navigation]').map(landmark => landmark.getAttribute('aria-label'));
  expect(names).toEqual(['Breadcrumb', 'Pagination', 'Main']);
  expect(all('ol > li:not([hidden])').map(item => item.textContent.trim())).toEqual(['A', '…', 'C']);
  expect(all('[aria-current=page]').map(link => link.textContent)).toEqual(['C', '2']);
  expect(host.querySelector('[rel=prev]')!.getAttribute('href')).toBe('/orders/1');
  expect(host.querySelector('[aria-disabled=true]')!.hasAttribute('href')).toBe(false);
  const panelId = host.querySelector('.a11y-nav-trigger[aria-expanded=false]')!.getAttribute('aria-controls');
  expect(host.querySelector<HTMLElement>(`ul[id="${panelId}"]`)!.style.display).toBe('none');
});
