import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders its name, role and state, closed or open', async () => {
  const { host } = await renderOnServer(
    `<a11y-popover repeat.for="open of [false, true]" label="Filters" open.to-view="open">
      <button au-slot="trigger">Filter</button>Text
    </a11y-popover>`,
    [PopoverConfiguration],
  );
  const triggers = [...host.querySelectorAll('button[aria-haspopup=dialog]')];
  expect(triggers.map(trigger => trigger.getAttribute('aria-expanded'))).toEqual(['false', 'true']);
  expect(host.querySelectorAll('[role=dialog][aria-label=Filters]')).toHaveLength(2);
});
