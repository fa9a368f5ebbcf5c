import { DI, type IContainer } from '@aurelia/kernel';
import { Aurelia, CustomElement, StandardConfiguration } from '@aurelia/runtime-html';
import { onTestFinished } from 'vitest';
import { settled } from './page.ts';

export interface RenderOptions {
  /** Registries and resources for the app. */
  register?: unknown[];
  /** Renders the app's root inside a shadow root. */
  shadow?: boolean;
}

export interface Rendered<State> {
  /** The root view model: change it as an app would. */
  state: State;
  host: HTMLElement;
  container: IContainer;
  stop: () => Promise<void>;
}

/** Starts a real Aurelia app, with focus just before it, and stops it when the test ends. */
export async function render<State extends object>(
  template: string,
  state: State = {} as State,
  options: RenderOptions = {},
): Promise<Rendered<State>> {
  const host = document.body.appendChild(document.createElement('div'));
  host.dataset.testKit = 'host';
  const container = DI.createContainer().register(StandardConfiguration, ...(options.register ?? []));
  const Root = CustomElement.define(
    { name: 'test-app', template, shadowOptions: options.shadow ? { mode: 'open' } : null },
    class {},
  );
  const component = Object.assign(new Root(), state) as State;
  const aurelia = new Aurelia(container).app({ host, component });

  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopping ??= Promise.resolve(aurelia.stop(true)));
  onTestFinished(async () => {
    await stop();
    host.remove();
  });

  startTabOrderAt(host);
  await aurelia.start();
  await settled();
  return { state: component, host, container, stop };
}

/** Browsers resume Tab from wherever the previous test left it. */
function startTabOrderAt(host: HTMLElement): void {
  if (document.activeElement !== document.body) return;
  const mark = document.createElement('span');
  mark.dataset.testKit = 'mark';
  mark.tabIndex = -1;
  host.before(mark);
  mark.focus();
  mark.blur();
  onTestFinished(() => mark.remove());
}
