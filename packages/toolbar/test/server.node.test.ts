import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the role and the name, and leaves every control to Tab', async () => {
  const { host } = await renderOnServer(
    '<a11y-toolbar label="Edit" orientation="vertical"><button>Cut</button><button>Copy</button></a11y-toolbar>',
    [ToolbarConfiguration],
  );
  expect(host.querySelector('[role=toolbar][aria-orientation=vertical]')!.getAttribute('aria-label')).toBe('Edit');
  expect(host.querySelectorAll('button:not([tabindex])')).toHaveLength(2);
});
