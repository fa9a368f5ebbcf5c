import { DI, type IContainer } from '@aurelia/kernel';
import { Aurelia, CustomElement, StandardConfiguration } from '@aurelia/runtime-html';
import type { HtmlRenderer } from '@storybook/html-vite';
import type { Args, RenderContext, StoryContext } from 'storybook/internal/types';
import type { AppDefinition } from '../apps/storybook/src/support/story.ts';
import { logAnnouncements } from './log/record.ts';
import { sheets } from './styles.ts';
import { applyToApp, applyToPage } from './toolbar.ts';

interface RunningApp {
  host: HTMLElement;
  component: Args;
  container: IContainer;
  args: Args;
  stop: () => Promise<void>;
}

const apps = new Map<HTMLElement, RunningApp>();

/** Starts the story's markup as an Aurelia app. A change of a control or of the toolbar reaches the running app. */
export async function renderToCanvas(
  context: RenderContext<HtmlRenderer>,
  canvas: HTMLElement,
): Promise<() => Promise<void>> {
  const { storyContext, forceRemount } = context;
  const template = context.storyFn() as string;
  applyToPage(storyContext.globals);
  context.showMain();

  const running = apps.get(canvas);
  if (running && !forceRemount) {
    update(running, storyContext);
    return running.stop;
  }
  await running?.stop();
  return (await start(template, storyContext, canvas)).stop;
}

export async function stopApps(): Promise<void> {
  for (const app of [...apps.values()]) await app.stop();
}

async function start(template: string, story: StoryContext<HtmlRenderer>, canvas: HTMLElement): Promise<RunningApp> {
  if (!story.parameters.app)
    throw new Error(`Make the story "${story.id}" with storiesWith(), from apps/storybook/src/support/story.ts.`);
  const { component: ViewModel = class {}, register = [], shadow }: AppDefinition = story.parameters.app();

  const host = document.createElement('div');
  host.className = 'story';
  if (shadow) host.attachShadow({ mode: 'open' }).adoptedStyleSheets = sheets;
  canvas.replaceChildren(host);

  const container = DI.createContainer().register(StandardConfiguration, ...register);
  // A subclass, because a class holds one definition and stories may share a view model.
  const Root = CustomElement.define({ name: 'story-app', template }, class extends ViewModel {});
  const aurelia = new Aurelia(container).app({
    host: host.shadowRoot?.appendChild(document.createElement('div')) ?? host,
    component: Root,
  });
  const log = logAnnouncements(container);

  let stopping: Promise<void> | undefined;
  const stop = async (): Promise<void> => {
    apps.delete(canvas);
    log.dispose();
    await aurelia.stop(true);
    host.remove();
  };
  const app: RunningApp = {
    host,
    component: aurelia.root.controller.viewModel,
    container,
    args: {},
    stop: () => (stopping ??= stop()),
  };
  apps.set(canvas, app);
  update(app, story);
  await aurelia.start();
  return app;
}

/** Assigns only the args that changed, so that one control does not undo what the user did to the others. */
function update(app: RunningApp, { args, globals }: StoryContext<HtmlRenderer>): void {
  applyToApp(globals, app.host, app.container);
  for (const [name, value] of Object.entries(args)) {
    if (name in app.args && JSON.stringify(app.args[name]) === JSON.stringify(value)) continue;
    app.component[name] = copy(value);
  }
  app.args = args;
}

/** Aurelia observes and apps change what they are given, and Storybook's args must stay as they are. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copy(member)]));
}
