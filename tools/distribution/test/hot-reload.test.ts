import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFivePackageApp } from '../app.ts';
import { open, serveForDevelopment } from '../browser.ts';
import { press } from '../journeys.ts';

test.for([
  ['the component that holds it', 'address-card.html'],
  ['the root component', 'my-app.html'],
])('hot reloads of %s leave no copy of an open dialog, and a usable page', async ([, file]) => {
  const app = createFivePackageApp('hot-reload');
  const template = join(app, 'src', file);
  const page = await open(await serveForDevelopment(app));
  const opener = page.getByRole('button', { name: 'Edit address' });
  const dialogs = page.locator('dialog[open]');
  await page.evaluate(() => Reflect.set(window, 'sameDocument', true));

  for (const version of [2, 3, 4]) {
    // Aurelia carries some of a component's state over, so the dialog may or may not be open by now.
    if ((await dialogs.count()) === 0) await opener.press('Enter');
    await expect.poll(() => dialogs.count()).toBe(1);
    // The new text would be no sign: Aurelia restarts a root component, but keeps its old template.
    const restarted = page.waitForEvent('console', message => message.text().startsWith('transferring old component'));
    writeFileSync(template, readFileSync(template, 'utf8').replace(/version \d/, `version ${version}`));
    await restarted;
    await expect.poll(() => page.locator('dialog').count()).toBeLessThanOrEqual(1);
  }

  expect(await page.evaluate(() => 'sameDocument' in window), 'the page was not loaded again').toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(() => page.locator('dialog, [inert]').count()).toBe(0);
  await opener.click();
  await page.getByRole('textbox', { name: 'Street' }).fill('High Street');
  await press('Escape', opener);
});
