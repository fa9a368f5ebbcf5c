import { asNumber, type Target } from '@aurelia-a11y/core';
import { createParser, isElement } from '@aurelia-a11y/core/internal';

/** What happens on arrival. A route sets its own as `data: { a11y }`. */
export interface A11yRouteOptions {
  /** What takes focus, or false to leave focus where it is. The default is the first `h1` in `main`, else `main`. */
  focus?: boolean | Target | (() => Target | null | undefined);
  /** What is announced, or false for nothing. The default is "Navigated to {title}". */
  announce?: boolean | string | ((details: { title: string }) => string);
}

export interface A11yRouterOptions extends A11yRouteOptions {
  /** Milliseconds until a navigation is announced as slow. The default is 500, and `Infinity` turns it off. */
  loadingDelay?: number;
}

function readAnnounce(input: unknown): A11yRouteOptions['announce'] {
  if (input === 'true' || input === 'false') return input === 'true';
  const isSound = ['boolean', 'string', 'function'].includes(typeof input);
  return isSound ? (input as A11yRouteOptions['announce']) : undefined;
}

function readFocus(input: unknown): A11yRouteOptions['focus'] {
  return isElement(input) ? input : (readAnnounce(input) as A11yRouteOptions['focus']);
}

function readObject(input: unknown): A11yRouterOptions | undefined {
  return typeof input === 'object' ? (input as A11yRouterOptions) : undefined;
}

/** The options that a layer of settings gives, over those of the layers beneath it. */
export function mergeOptions(base: A11yRouterOptions, input: unknown, owner: string): A11yRouterOptions {
  const parseFocus = createParser('a flag, a target or a function', readFocus);
  const parseAnnounce = createParser('a flag, a string or a function', readAnnounce);
  const { focus, announce, loadingDelay } = createParser('an object', readObject)(input, owner) ?? {};
  return {
    focus: parseFocus(focus, `focus of ${owner}`) ?? base.focus,
    announce: parseAnnounce(announce, `announce of ${owner}`) ?? base.announce,
    loadingDelay: asNumber()(loadingDelay, `loadingDelay of ${owner}`) ?? base.loadingDelay,
  };
}
