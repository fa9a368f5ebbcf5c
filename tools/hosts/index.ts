import { DI, type IContainer, Registration } from '@aurelia/kernel';
import { BrowserPlatform } from '@aurelia/platform-browser';
import { tasksSettled } from '@aurelia/runtime';
import { Aurelia, CustomElement, IPlatform, StandardConfiguration } from '@aurelia/runtime-html';
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, vi } from 'vitest';

export interface Hosted<State> {
  /** The root view model: change it as an app would. */
  state: State;
  host: HTMLElement;
  container: IContainer;
}

/** Starts an app as a server does: on a jsdom window given through `IPlatform`, with no DOM globals. */
export function renderOnServer<State extends object>(
  template: string,
  register: unknown[],
  state = {} as State,
): Promise<Hosted<State>> {
  expect(typeof document, 'a server has no document').toBe('undefined');
  const { window } = new JSDOM('<!doctype html><html lang="en"><body></body></html>', { url: 'http://localhost/' });
  onTestFinished(() => window.close());
  return start(window as unknown as typeof globalThis, template, register, state);
}

/** Starts an app as a team's unit test does, in a file that runs in the jsdom or happy-dom environment. */
export function renderInTestDom<State extends object>(
  template: string,
  register: unknown[],
  state = {} as State,
): Promise<Hosted<State>> {
  return start(globalThis, template, register, state);
}

async function start<State extends object>(
  window: typeof globalThis,
  template: string,
  register: unknown[],
  state: State,
): Promise<Hosted<State>> {
  const warn = vi.spyOn(console, 'warn');
  const host = window.document.body.appendChild(window.document.createElement('div'));
  const platform = Registration.instance(IPlatform, new BrowserPlatform(window));
  const container = DI.createContainer().register(platform, StandardConfiguration, ...register);
  const Root = CustomElement.define({ name: 'test-app', template }, class {});
  const component = Object.assign(new Root(), state) as State;
  const aurelia = new Aurelia(container).app({ host, component });
  onTestFinished(async () => {
    await aurelia.stop(true);
    await tasksSettled();
    host.remove();
    const warnings = [...warn.mock.calls];
    warn.mockRestore();
    expect(warnings, 'warnings').toEqual([]);
  });
  await aurelia.start();
  await tasksSettled();
  return { state: component, host, container };
}
