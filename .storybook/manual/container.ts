import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { createElement as h, type PropsWithChildren, type ReactElement, useEffect, useSyncExternalStore } from 'react';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import type { Globals } from 'storybook/internal/types';
import { create } from 'storybook/theming';
import { applyToPage, initialGlobals } from '../toolbar.ts';
import './manual.css';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const themes = {
  light: create({ base: 'light', colorSecondary: '#4b49d6' }),
  dark: create({ base: 'dark', colorSecondary: '#a3a8ff', appContentBg: '#111217' }),
};

function usePrefersDark(): boolean {
  return useSyncExternalStore(
    notify => {
      prefersDark.addEventListener('change', notify);
      return () => prefersDark.removeEventListener('change', notify);
    },
    () => prefersDark.matches,
  );
}

function useToolbar({ channel }: DocsContainerProps['context']): Globals {
  return useSyncExternalStore(
    notify => {
      channel.on(GLOBALS_UPDATED, notify);
      return () => channel.off(GLOBALS_UPDATED, notify);
    },
    () => (channel.last(GLOBALS_UPDATED) ?? channel.last(SET_GLOBALS))?.[0].globals ?? initialGlobals,
  );
}

/** The frame of every page of the manual. It follows the toolbar's scheme, as the examples on it do. */
export function Container({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const globals = useToolbar(context);
  const system = usePrefersDark() ? 'dark' : 'light';
  useEffect(() => applyToPage(globals), [globals]);

  const theme = themes[globals.scheme as keyof typeof themes] ?? themes[system];
  return h('div', { dir: 'ltr' }, h(DocsContainer, { context, theme }, children));
}
