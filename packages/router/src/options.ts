import { asNumber, type Parser, type Target } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

/** What happens on arrival. A route sets its own as `data: { a11y }`. */
export interface A11yRouteOptions {
  /** What takes focus, or false to leave focus where it is. The default is the first `h1` in `main`, else `main`. */
  focus?: boolean | Target | (() => Target | null | undefined);
  /** What is announced, or false for nothing. The default is "Navigated to {title}". */
  announce?: boolean | string | ((details: { title: string }) => string);
}

export interface A11yRouterOptions extends A11yRouteOptions {
  /** Milliseconds until a navigation counts as slow and is announced. The default is 500, and `Infinity` turns it off. */
  loadingDelay?: number;
}

function asOption<Value>(expected: string, acceptsElement?: boolean): Parser<Value | undefined> {
  return createParser(expected, input => {
    if (input === 'true' || input === 'false') return (input === 'true') as Value;
    return /boolean|string|function/.test(typeof input) || (acceptsElement && input instanceof Element)
      ? (input as Value)
      : undefined;
  });
}

/** The options that a layer of settings gives, over those of the layers beneath it. */
export function mergeOptions(base: A11yRouterOptions, input: unknown, owner: string): A11yRouterOptions {
  const given = createParser('an object', value =>
    typeof value === 'object' ? (value as A11yRouterOptions) : undefined,
  )(input, owner);
  return {
    focus:
      asOption<A11yRouteOptions['focus']>('a flag, a target or a function', true)(given?.focus, `focus of ${owner}`) ??
      base.focus,
    announce:
      asOption<A11yRouteOptions['announce']>('a flag, a string or a function')(
        given?.announce,
        `announce of ${owner}`,
      ) ?? base.announce,
    loadingDelay: asNumber()(given?.loadingDelay, `loadingDelay of ${owner}`) ?? base.loadingDelay,
  };
}
