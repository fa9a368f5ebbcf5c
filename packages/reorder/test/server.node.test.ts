import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders named handles', async () => {
  const { host } = await renderOnServer(
    `<ul a11y-reorder.bind="['A', 'B']"><li repeat.for="item of ['A', 'B']"><a11y-reorder-handle></a11y-reorder-handle> \${item}</li></ul>`,
    [ReorderConfiguration],
  );
  const buttons = [...host.querySelectorAll('[aria-pressed=false]')];
  expect(buttons.map(button => button.getAttribute('aria-label'))).toEqual(['Reorder A', 'Reorder B']);
});
