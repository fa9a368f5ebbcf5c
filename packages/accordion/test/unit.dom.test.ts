import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a click opens an item with no set-up', async () => {
  const { host } = await renderInTestDom(
    `<a11y-accordion>
      <a11y-accordion-item title="Shipping" expanded>Two days</a11y-accordion-item>
      <a11y-accordion-item title="Returns" lazy>Free</a11y-accordion-item>
    </a11y-accordion>`,
    [AccordionConfiguration],
  );
  host.querySelector<HTMLElement>('[aria-expanded=false]').click();
  const shown = [...host.querySelectorAll<HTMLElement>('[role=region]:not([hidden])')];
  expect(shown.map(panel => [panel.textContent.trim(), panel.style.height])).toEqual([['Free', '']]);
});
