import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createScaffold, runTool } from '../app.ts';
import { open, serve } from '../browser.ts';
import { press } from '../journeys.ts';
import { run } from '../shell.ts';

const app = createScaffold('server', 'hydration');

beforeAll(async () => {
  await runTool(app, 'vite', 'build');
  writeFileSync(join(app, 'dist/index.html'), await run(app, 'node', 'server.js'));
});

test("attributes come alive on the server's own nodes", async () => {
  const page = await open(await serve(app));
  const fromServer = page.locator('[data-from-server]');
  const italic = page.getByRole('button', { name: 'Italic' }).and(fromServer);

  await press('Tab', page.getByRole('button', { name: 'Bold' }).and(fromServer));
  await press('ArrowRight', italic);
});

// When Aurelia mends this, docs/existing-app.md can promise more.
test("Aurelia renders a slot's content a second time, as the guide warns", async () => {
  const page = await open(await serve(app));

  await expect.poll(() => page.getByText('Sent within two days.').count()).toBe(2);
});
