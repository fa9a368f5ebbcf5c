import { IAnnouncer } from '@aurelia-a11y/live-region';
import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { IContainer, Registration } from '@aurelia/kernel';
import { ILocationManager, IRouter, IRouterEvents, RouterConfiguration, ServerLocationManager } from '@aurelia/router';
import { AppTask, CustomElement } from '@aurelia/runtime-html';
import { abuse } from '@tools/abuse';
import { eventually, settled } from '@tools/test-kit';
import { expect } from 'vitest';

type State = ReturnType<typeof state>;

/** Each page but the first waits in one hook, until a step answers it. */
const hooks = { home: 'none', draft: 'canUnload', admin: 'canLoad', report: 'loading' };
const paths = Object.keys(hooks);
let router: IRouter;
/** The page that the user last heard of. */
let announced: string;
/** A redirect, or the way back from an error. These are allowed: the router leaves their failure unhandled, and their refusal with no view. */
let isRoutersOwn: boolean;

function state() {
  const waiting: ((answer: unknown) => void)[] = [];
  const routes = Object.entries(hooks).map(([path, hook]) => ({
    path,
    title: path,
    component: CustomElement.define(
      { name: `${path}-page`, template: `<h1>${path}</h1><button>Edit</button>` },
      class {
        [hook]() {
          return new Promise(answer => waiting.push(answer));
        }
      },
    ),
  }));
  announced = 'home';
  return {
    paths,
    waiting,
    lastShown: 'home' as string | undefined,
    getRouteConfig: () => ({ routes }),
    go(path: string, event?: Event) {
      event?.preventDefault();
      void Promise.resolve(router.load(path)).catch(() => {});
    },
  };
}

const answer =
  (value: () => unknown) =>
  ({ state }: { state: State }) =>
    state.waiting.shift()?.(isRoutersOwn || value());

function follow(container: IContainer) {
  const events = container.get(IRouterEvents);
  let isCancelling = false;
  router = container.get(IRouter);
  events.subscribe('au:router:navigation-cancel', () => {
    isCancelling = true;
    queueMicrotask(() => (isCancelling = false));
  });
  events.subscribe('au:router:navigation-start', () => (isRoutersOwn = isCancelling));
  container.get(IAnnouncer).subscribe(({ text }) => (announced = /^Navigated to (.*)/.exec(text)?.[1] ?? announced));
}

abuse('the router, with navigations that overlap, wait, fail and are refused,', {
  register: [
    RouterConfiguration.customize({ basePath: '/' }),
    Registration.cachedCallback(ILocationManager, () => new ServerLocationManager('home', location.origin)),
    A11yRouterConfiguration.customize({ loadingDelay: Infinity }),
    AppTask.activating(IContainer, follow),
  ],
  template: `
    <nav><a repeat.for="path of paths" href="/\${path}" external a11y-current click.trigger="go(path, $event)">\${path}</a></nav>
    <main><au-viewport></au-viewport></main>`,
  state,
  keys: ['Tab', 'Shift+Tab', 'Enter'],
  clicks: 'a',
  changes: {
    load: ({ state }, pick) => state.go(paths[pick(paths)]!),
    allow: answer(() => true),
    'allow too': answer(() => true),
    redirect: answer(() => router.currentTr.instructions.toPath() !== 'admin' || 'report'),
    refuse: answer(() => false),
    fail: answer(() => Promise.reject(new Error('Offline'))),
  },
  length: 30,
  // The router throws if the app stops during a navigation.
  finish: ({ state }) =>
    eventually(async () => {
      state.waiting.shift()?.(true);
      await settled();
      expect(router.isNavigating).toBe(false);
    }),
  check({ state, host }) {
    if (state.waiting.length) return;
    const shown = host.querySelector('h1')?.textContent;
    expect(router.isNavigating).toBe(false);
    expect(
      [...host.querySelectorAll('[aria-current]')].map(link => link.textContent),
      'the current link',
    ).toEqual([shown]);
    expect(announced, 'the page last announced').toBe(shown);
    if (shown !== state.lastShown)
      expect(document.activeElement!.closest('main'), 'focus is in the new page').not.toBeNull();
    state.lastShown = shown;
  },
});
