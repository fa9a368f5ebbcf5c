import { IMessages } from '@aurelia-a11y/core';
import { ar, de, type Locale } from '@aurelia-a11y/locales';
import { I18N } from '@aurelia/i18n';
import { IContainer } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';

const locales: Record<string, Locale> = { ar, de };

export const followI18n = AppTask.activating(IContainer, async container => {
  const i18n = container.get(I18N);
  const apply = (): void => {
    const locale = i18n.getLocale() ?? 'en';
    container.get(IMessages).use(locales[locale.split('-')[0]] ?? {});
    Object.assign(document.documentElement, { lang: locale, dir: i18n.i18next.dir(locale) });
  };
  await i18n.initPromise;
  apply();
  i18n.subscribeLocaleChange({ handleLocaleChange: apply });
});
