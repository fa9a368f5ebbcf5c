import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the divider between the panes, with its name and value', async () => {
  const { host } = await renderOnServer(
    '<a11y-splitter label="Folders" size="30"><p id="first">Inbox</p><p>Hello</p></a11y-splitter>',
    [SplitterConfiguration],
  );
  const divider = host.querySelector('#first + * > [role=separator]')!;
  const values = ['label', 'valuenow', 'controls'].map(name => divider.getAttribute(`aria-${name}`));
  expect(values).toEqual(['Folders', '30', 'first']);
});
