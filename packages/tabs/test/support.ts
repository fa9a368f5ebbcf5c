import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { eventually, render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const tab = (name: string) => page.getByRole('tab', { name, exact: true });
export const items = (...ids: (string | number)[]) =>
  ids.map(id => ({ id, label: `${id}`, content: `About ${id}`, disabled: false, closable: false }));

export function renderTabs<State extends object>(template: string, state?: State, ...register: unknown[]) {
  return render(template, state, { register: [TabsConfiguration, ...register] });
}

const texts = (elements: Iterable<Element>) => [...elements].map(element => element.textContent.trim());

/** The one selected tab, which is also the one Tab stop, and whose panel alone is shown. */
export function expectSelected(name: string, { focused = false } = {}) {
  return eventually(() => {
    const selected = page.getByRole('tab', { selected: true }).elements();
    expect(texts(selected)).toEqual([name]);
    expect(texts(document.querySelectorAll('[role=tab][tabindex="0"]'))).toEqual([name]);
    expect(
      page
        .getByRole('tabpanel')
        .elements()
        .map(panel => panel.id),
    ).toEqual([selected[0].getAttribute('aria-controls')]);
    if (focused) expect(selected[0]).toHaveFocus();
  });
}
