import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, each takes a click', async () => {
  const { host, state } = await renderInTestDom(
    `<a11y-breadcrumbs max="1"><a repeat.for="name of ['A', 'B']" href="#a">\${name}</a></a11y-breadcrumbs>
    <a11y-pagination page.bind="page" total="30"></a11y-pagination>
    <a11y-nav-menu label="Main">
      <a11y-nav-panel label="Shop" open.bind="isOpen"><a href="#desk">Desk</a></a11y-nav-panel>
    </a11y-nav-menu>`,
    [NavigationConfiguration],
    { page: 1, isOpen: false },
  );
  for (const selector of ['.a11y-breadcrumbs-unfold', '[data-step=next]', '.a11y-nav-trigger']) {
    host.querySelector<HTMLElement>(selector)!.click();
  }
  expect(document.activeElement!.textContent).toBe('A');
  expect(state).toMatchObject({ page: 2, isOpen: true });
  await expect.poll(() => host.querySelector<HTMLElement>('.a11y-nav-links')!.style.display).toBe('');
});
