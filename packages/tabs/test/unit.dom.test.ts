import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('tabs follow a click and an arrow with no set-up', async () => {
  const tabs = ['a', 'b', 'c'].map(id => ({ id, label: id, content: `About ${id}` }));
  const { host } = await renderInTestDom(
    '<a11y-tabs label="Letters" tabs.bind="tabs"></a11y-tabs>',
    [TabsConfiguration],
    { tabs },
  );
  const shown = () => host.querySelector('[role=tabpanel]:not([hidden])').textContent;
  const [, second, third] = host.querySelectorAll<HTMLElement>('[role=tab]');
  expect(shown()).toBe('About a');
  second.click();
  expect(shown()).toBe('About b');
  second.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  expect(shown()).toBe('About c');
  expect(document.activeElement).toBe(third);
});
