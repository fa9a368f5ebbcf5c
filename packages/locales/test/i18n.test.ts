import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { ar } from '@aurelia-a11y/locales';
import { I18N, I18nConfiguration } from '@aurelia/i18n';
import { render } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import readme from '../README.md?raw';
import { followI18n } from './follow-i18n.ts';
import wiring from './follow-i18n.ts?raw';

test('the wiring under test is the one in the README', () => {
  expect(readme).toContain(wiring);
});

test('what is on screen starts in the locale of @aurelia/i18n, and follows it', async () => {
  const root = document.documentElement;
  const { lang, dir } = root;
  onTestFinished(() => void Object.assign(root, { lang, dir }));
  const i18n = I18nConfiguration.customize(options => (options.initOptions = { lng: 'de-CH', resources: {} }));
  const { container } = await render(
    '<a11y-skip-link></a11y-skip-link><main><a11y-combobox label="Fruit"></a11y-combobox></main>',
    {},
    {
      register: [FocusConfiguration, ComboboxConfiguration, i18n, followI18n],
    },
  );
  await expect.element(page.getByRole('link')).toHaveTextContent('Zum Hauptinhalt springen');
  await page.getByRole('button', { name: 'Optionen anzeigen' }).click();
  await expect.element(page.getByRole('main').getByText('Keine Ergebnisse')).toBeVisible();

  await container.get(I18N).setLocale('ar');
  await expect.element(page.getByRole('button')).toHaveAccessibleName(ar.showOptions);
  await expect.element(page.getByRole('main').getByText(ar.noResults)).toBeVisible();
  expect([root.lang, root.dir]).toEqual(['ar', 'rtl']);

  await container.get(I18N).setLocale('fi');
  await expect.element(page.getByRole('link')).toHaveTextContent('Skip to main content');
});
