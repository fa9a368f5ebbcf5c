import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the names, roles and states', async () => {
  const tabs = [
    { id: 'a', label: 'First', content: 'One' },
    { id: 'b', label: 'Second', content: 'Two', closable: true },
  ];
  const { host } = await renderOnServer(
    '<a11y-tabs label="Letters" tabs.bind="tabs" active-tab="b"></a11y-tabs>',
    [TabsConfiguration],
    { tabs },
  );
  const selected = host.querySelector('[role=tablist][aria-label=Letters] [role=tab][aria-selected=true]');
  const panels = [...host.querySelectorAll('[role=tabpanel]')];
  expect([selected.textContent.trim(), selected.getAttribute('tabindex')]).toEqual(['Second', '0']);
  expect(panels.map(panel => panel.getAttribute('hidden'))).toEqual(['until-found', null]);
  expect(panels[1].getAttribute('aria-labelledby')).toBe(selected.id);
});
