import { IMessages } from '@aurelia-a11y/core';
import * as locales from '@aurelia-a11y/locales';
import type { IContainer } from '@aurelia/kernel';
import type { Preview } from '@storybook/html-vite';
import type { Globals } from 'storybook/internal/types';
import { useStyles } from './styles.ts';

type Messages = Parameters<IMessages['use']>[0];

const translations: Record<string, Messages> = { en: {}, ...locales };
const languageNames = new Intl.DisplayNames('en', { type: 'language' });

/** An export cannot hold a hyphen, so `ptBR` stands for `pt-BR`. */
function languageName(exportName: string): string {
  return languageNames.of(exportName.replace(/(?<=[a-z])_?(?=[A-Z])/g, '-')) ?? exportName;
}

function menu(titles: Record<string, string>): { items: { value: string; title: string }[]; dynamicTitle: true } {
  return { items: Object.entries(titles).map(([value, title]) => ({ value, title })), dynamicTitle: true };
}

export const globalTypes: Preview['globalTypes'] = {
  scheme: {
    description: 'Colour scheme',
    toolbar: { icon: 'mirror', ...menu({ system: 'System scheme', light: 'Light', dark: 'Dark' }) },
  },
  direction: {
    description: 'Text direction',
    toolbar: { icon: 'transfer', ...menu({ ltr: 'Left to right', rtl: 'Right to left' }) },
  },
  locale: {
    description: 'Language of the built-in strings',
    toolbar: {
      icon: 'globe',
      ...menu(Object.fromEntries(Object.keys(translations).map(name => [name, languageName(name)]))),
    },
  },
  styles: {
    description: 'Stylesheets',
    toolbar: { icon: 'paintbrush', ...menu({ theme: 'Themed', components: 'No theme', none: 'Unstyled' }) },
  },
};

export const initialGlobals: Globals = { scheme: 'system', direction: 'ltr', locale: 'en', styles: 'theme' };

export function applyToPage({ scheme, styles }: Globals): void {
  const root = document.documentElement;
  useStyles(styles);
  root.setAttribute('data-a11y-theme', scheme);
  // Without the theme nothing reads the attribute, so do what such an app would do.
  root.style.colorScheme = styles === 'theme' ? '' : scheme.replace('system', 'light dark');
}

export function applyToApp({ direction, locale }: Globals, host: HTMLElement, container: IContainer): void {
  // The body turns what a service adds to the page. The host turns a story within the manual, whose own text does not.
  document.body.dir = host.dir = direction;
  container.get(IMessages).use(translations[locale] ?? {});
}
