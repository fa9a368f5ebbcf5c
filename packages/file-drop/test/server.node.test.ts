import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders a named file input', async () => {
  const { host } = await renderOnServer(
    '<a11y-file-drop label="Receipts" name="receipts" accept=".pdf" multiple required></a11y-file-drop>',
    [FileDropConfiguration],
  );
  const input = host.querySelector('[type=file][name=receipts][accept=".pdf"][multiple][required]')!;
  expect(host.querySelector('label')!.htmlFor).toBe(input.id);
});
