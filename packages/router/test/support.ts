import { IAnnouncer } from '@aurelia-a11y/live-region';
import { A11yRouterConfiguration, type A11yRouterOptions } from '@aurelia-a11y/router';
import { Registration } from '@aurelia/kernel';
import {
  type IRouteConfig,
  ILocationManager,
  IRouter,
  RouterConfiguration,
  ServerLocationManager,
} from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';
import { pause, render } from '@tools/test-kit';
import { onTestFinished } from 'vitest';
import { page } from 'vitest/browser';

let count = 0;

/** A routed component with these members. Its child routes come from the member `routes`. */
export function view(template: string, members: object & { routes?: IRouteConfig['routes'] } = {}) {
  return CustomElement.define(
    { name: `view-${++count}`, template },
    class {
      static routes = members.routes ?? [];
      constructor() {
        Object.assign(this, members);
      }
    },
  );
}

/** A route whose view has a heading with its title. */
export function route(path: string | string[], title: string, markup = '', members?: Parameters<typeof view>[1]) {
  return { path, title, component: view(`<h1>${title}</h1>${markup}`, members) };
}

/** A promise that the test settles. */
export function gate(): { passed: Promise<void>; open: () => void } {
  let open!: () => void;
  return { passed: new Promise(done => (open = done)), open };
}

interface Options {
  nav?: string;
  main?: string;
  state?: object;
  a11y?: A11yRouterOptions;
  router?: Parameters<typeof RouterConfiguration.customize>[0];
  /** Uses the page's real history, which is otherwise left alone. */
  history?: 'push-state' | 'hash';
  start?: string;
  fallback?: string;
  register?: unknown[];
}

export async function renderApp(routes: IRouteConfig['routes'], options: Options = {}) {
  const { nav = '', main = '<main><au-viewport></au-viewport></main>', history: mode, start = '', fallback } = options;
  const { href } = location;
  const { title } = document;
  // Without one, the router takes the first hash for a part of its base.
  const base = Object.assign(document.createElement('base'), { href: '/' });
  if (mode === 'hash') document.head.append(base);
  // An entry of its own: WebKit cannot go back to one that the frame of an earlier test file made.
  if (mode) history.pushState(null, '', mode === 'hash' ? `/#/${start}` : `/app/${start}`);
  const rendered = await render(
    `<nav>${nav}</nav>${main}`,
    { ...options.state, getRouteConfig: () => ({ routes, ...(fallback && { fallback }) }) },
    {
      register: [
        RouterConfiguration.customize({
          basePath: mode === 'push-state' ? '/app' : '/',
          useUrlFragmentHash: mode === 'hash',
          ...options.router,
        }),
        ...(mode ? [] : [Registration.instance(ILocationManager, new ServerLocationManager(start, location.origin))]),
        A11yRouterConfiguration.customize({ loadingDelay: Infinity, ...options.a11y }),
        ...(options.register ?? []),
      ],
    },
  );
  const announcer = rendered.container.get(IAnnouncer);
  const heard: string[] = [];
  announcer.subscribe(
    ({ text, politeness }) => text !== '…' && heard.push(politeness === 'polite' ? text : `${text}!`),
  );
  const moves: string[] = [];
  rendered.host.addEventListener('focusin', ({ target }) => moves.push((target as Element).textContent));
  onTestFinished(() => {
    if (mode) history.replaceState(null, '', href);
    base.remove();
    document.title = title;
  });

  /** Everything that has been announced, once nothing is left to say. */
  async function spoken(): Promise<string[]> {
    await pause(110);
    await new Promise(done => {
      const subscription = announcer.subscribe(({ text }) => text === '…' && done(subscription.dispose()));
      announcer.announce('…');
    });
    return heard;
  }
  return { ...rendered, router: rendered.container.get(IRouter), heard, spoken, moves };
}

export const link = (name: string) => page.getByRole('link', { name, exact: true });
export const heading = (name: string) => page.getByRole('heading', { name, exact: true });
