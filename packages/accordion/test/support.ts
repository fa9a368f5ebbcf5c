import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const header = (name: string) => page.getByRole('button', { name, exact: true });
export const items = (...titles: string[]) => titles.map(title => ({ title, open: false, disabled: false }));

export const list = `
  <a11y-accordion component.ref="accordion" multiple.bind="multiple" required.bind="required" arrow-keys.bind="arrowKeys">
    <a11y-accordion-item repeat.for="item of items" title.bind="item.title" expanded.bind="item.open" disabled.bind="item.disabled">
      <input if.bind="!item.empty" aria-label="In \${item.title}">
    </a11y-accordion-item>
  </a11y-accordion>`;

export function renderAccordion<State extends object>(template: string, state?: State, ...register: unknown[]) {
  return render(template, state, { register: [AccordionConfiguration, ...register] });
}

/** These headers say that they are expanded, and these panels alone are shown. */
export async function expectOpen(...names: string[]) {
  const headers = (test: (button: Element) => boolean) =>
    [...document.querySelectorAll('[aria-expanded]')].filter(test).map(button => button.textContent.trim());
  await expect.poll(() => headers(button => button.ariaExpanded === 'true')).toEqual(names);
  expect(headers(button => !document.getElementById(button.getAttribute('aria-controls')).hidden)).toEqual(names);
}
