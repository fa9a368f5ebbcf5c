import { ancestry } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { watchAttributes } from './watch.ts';

/** The chosen locale, else the nearest `lang`, else English. It is always a tag that `Intl` accepts. */
export function localeOf(element: Element, chosen?: string): string {
  for (const tag of [chosen, ...ancestry(element).map(node => node.getAttribute('lang'))]) {
    const locale = tag && wellFormed(tag);
    if (locale) return locale;
  }
  // Not the browser's default, which may be POSIX, and which a server does not share.
  return 'en';
}

export function watchLocale(element: Element, onChange: () => void): Dispose {
  return watchAttributes(ancestry(element), ['lang'], onChange);
}

function wellFormed(tag: string): string | undefined {
  try {
    // Server frameworks write `de_DE`.
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}
