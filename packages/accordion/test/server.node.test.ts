import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the names, roles and states', async () => {
  const { host } = await renderOnServer(
    `<a11y-accordion heading-level="2" required>
      <a11y-accordion-item title="Shipping">Two days</a11y-accordion-item>
      <a11y-accordion-item title="Returns">Free</a11y-accordion-item>
    </a11y-accordion>`,
    [AccordionConfiguration],
  );
  const buttons = [...host.querySelectorAll('[role=heading][aria-level="2"] > button')];
  const panels = [...host.querySelectorAll('[role=region]')];
  expect(buttons.map(button => button.textContent.trim())).toEqual(['Shipping', 'Returns']);
  expect(buttons.map(button => button.getAttribute('aria-expanded'))).toEqual(['true', 'false']);
  expect(panels.map(panel => panel.getAttribute('hidden'))).toEqual([null, 'until-found']);
  expect(panels.map(panel => panel.getAttribute('aria-labelledby'))).toEqual(buttons.map(button => button.id));
});
