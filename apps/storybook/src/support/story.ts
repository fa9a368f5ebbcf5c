import type { Args, StoryObj } from '@storybook/html-vite';

export type { Meta } from '@storybook/html-vite';

export interface AppDefinition {
  /** The root view model. The story's args are assigned to it before it binds, and again when a control changes. */
  component?: new () => object;
  /** Registries and resources, beside those that the whole file shares. */
  register?: unknown[];
  /** Renders the app's root in a shadow root, which gets the stylesheets too. */
  shadow?: boolean;
}

export interface StoryDefinition extends AppDefinition, Omit<StoryObj<Args>, 'render'> {
  /** The root component's Aurelia markup, which is also shown as the story's source. */
  template: string;
}

/** Gives a function that makes stories, each an Aurelia app with these registries. */
export function storiesWith(...registries: unknown[]): (definition: StoryDefinition) => StoryObj<Args> {
  return ({ template, component, register = [], shadow, parameters, ...annotations }) => {
    const markup = dedent(template);
    // A function, because Storybook merges and serialises the plain objects that it finds in parameters.
    const app = (): AppDefinition => ({ component, register: [...registries, ...register], shadow });
    const docs = { ...parameters?.docs, source: { code: markup, language: 'html', ...parameters?.docs?.source } };
    return { ...annotations, parameters: { ...parameters, docs, app, template: markup } };
  };
}

function dedent(text: string): string {
  const indents = text.match(/^ *(?=\S)/gm) ?? [];
  const shared = Math.min(...indents.map(indent => indent.length));
  return text.replace(new RegExp(`^ {0,${shared}}`, 'gm'), '').trim();
}
