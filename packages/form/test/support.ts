import { FormConfiguration } from '@aurelia-a11y/form';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { IContainer, newInstanceForScope } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController, ValidationHtmlConfiguration } from '@aurelia/validation-html';
import { render } from '@tools/test-kit';
import { page, userEvent } from 'vitest/browser';

export const withController = [
  ValidationHtmlConfiguration,
  AppTask.creating(IContainer, container => void container.get(newInstanceForScope(IValidationController))),
];

interface Options {
  /** Without rules, the validation plugin is not registered at all. */
  rules?: (rules: IValidationRules) => unknown;
  register?: unknown[];
}

/** Renders the markup, and records what is announced. */
export async function renderPage<State extends object>(
  template: string,
  initial: State,
  { rules, register = [] }: Options = {},
) {
  const setRules = AppTask.creating(IValidationRules, builder => void rules!(builder));
  const rendered = await render(
    template,
    { saves: 0, ...initial },
    { register: [FormConfiguration, ...(rules ? [...withController, setRules] : []), ...register] },
  );
  const heard: string[] = [];
  rendered.container.get(IAnnouncer).subscribe(({ text }) => heard.push(text));
  /** Everything that has been announced, once the announcer has nothing left to say. */
  const spoken = async (): Promise<string[]> => {
    const announcer = rendered.container.get(IAnnouncer);
    await new Promise(done => {
      const subscription = announcer.subscribe(({ text }) => text === '…' && done(subscription.dispose()));
      announcer.announce('…');
    });
    return heard.filter(text => text !== '…');
  };
  return { ...rendered, heard, spoken, controller: (rules && rendered.container.get(IValidationController))! };
}

/** Renders the fields in a form that has a summary and a Save button, and counts its valid submits in `saves`. */
export function renderForm<State extends object>(
  fields: string,
  state: State,
  options: Options & { summary?: boolean } = {},
) {
  const summary = options.summary === false ? '' : '<a11y-error-summary></a11y-error-summary>';
  return renderPage(
    `<form a11y-form a11y-submit.trigger="saved(saves = saves + 1)">${summary}${fields}<button>Save</button></form>`,
    { saved: () => {}, ...state },
    options,
  );
}

export const textbox = (name: string) => page.getByRole('textbox', { name, exact: true });
export const button = (name: string) => page.getByRole('button', { name, exact: true });
export const summary = () => page.getByRole('group', { name: /^There/ });
export const links = () =>
  page
    .getByRole('link')
    .elements()
    .map(link => link.textContent);
export const save = () => button('Save').click();

export async function type(name: string, text: string): Promise<void> {
  textbox(name).element().focus();
  await userEvent.keyboard(`{End}${text}`);
}
