import type { RouteNode } from '@aurelia/router';
import { configOf, siblingConfigsOf } from './router-adapter.ts';

/** Where a link leads, as an address from the app's root. Nothing if it leads out of the app. */
export function addressInApp(link: Element, baseHref: string, usesHash: boolean): URL | undefined {
  const href = link.getAttribute('href');
  const base = parseUrl(baseHref, link.baseURI);
  const url = href === null ? undefined : parseUrl(href, link.baseURI);
  if (!base || url?.origin !== base.origin) return undefined;

  if (usesHash) {
    const route = url.hash.replace(/^.*#\/|^#/, '');
    return url.hash ? parseUrl(`./${route}`, base.origin) : undefined;
  }
  const prefix = base.pathname.replace(/\/?$/, '/');
  if (!`${url.pathname}/`.startsWith(prefix)) return undefined;
  return parseUrl(`./${url.pathname.slice(prefix.length)}${url.search}${url.hash}`, base.origin);
}

/** Jest's jsdom has no `URL.canParse`. */
function parseUrl(text: string, base: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Without viewport names and empty segments. */
export function normalize(path: string): string {
  return path
    .split('/')
    .map(segment => decode(segment.replace(/@[^/]*$/, '')))
    .filter(Boolean)
    .join('/');
}

/** Every path that leads to one of the innermost views. */
export function pathsOf({ children }: RouteNode): string[] {
  return children.flatMap(node => {
    const inner = node.children.length ? pathsOf(node) : [''];
    return spellingsOf(node).flatMap(own => inner.map(rest => normalize(`${own}/${rest}`)));
  });
}

function spellingsOf(node: RouteNode): string[] {
  const shown = node.instruction!.toUrlComponent(false);
  if (Object.keys(node.params).length) return [shown];
  const { id, path } = configOf(node);
  // `load="route: id"` writes the id as the address.
  const own = [...path, id];
  const redirects = siblingConfigsOf(node).filter(({ redirectTo }) => redirectTo !== null && own.includes(redirectTo));
  return [shown, ...own, ...redirects.flatMap(redirect => redirect.path)];
}
