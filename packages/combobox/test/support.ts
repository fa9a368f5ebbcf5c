import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const fruit = ['Apple', 'Apricot', 'Banana', 'Blueberry', 'Cherry', 'Crème brûlée'];

export const combobox = page.getByRole('combobox');
export const listbox = page.getByRole('listbox');
export const option = (name: string) => page.getByRole('option', { name, exact: true });

export async function start<State extends object>(template: string, state: State, ...register: unknown[]) {
  const rendered = await render(template, state, { register: [ComboboxConfiguration, ...register] });
  const spoken: string[] = [];
  rendered.container.get(IAnnouncer).subscribe(({ text }) => spoken.push(text));
  return { ...rendered, spoken };
}

/** A combobox of fruit with a button after it. */
export function startFruit(
  attributes = '',
  state: { value?: unknown; options?: unknown; [other: string]: unknown } = {},
) {
  return start(
    `<a11y-combobox label="Fruit" options.bind="options" value.bind="value" ${attributes}></a11y-combobox><button>Next</button>`,
    { options: [...fruit], value: undefined, ...state } as {
      value: unknown;
      options: unknown;
      [other: string]: unknown;
    },
  );
}

export const optionElements = () => [...document.querySelectorAll<HTMLElement>('[role=option]')];

export const activeOption = () =>
  document.getElementById(document.activeElement!.getAttribute('aria-activedescendant') ?? '');

export const expectActive = (text: string | undefined) => expect.poll(() => activeOption()?.textContent).toBe(text);

export const expectOptions = (...texts: string[]) =>
  expect.poll(() => optionElements().map(element => element.textContent)).toEqual(texts);

export const expectExpanded = (isExpanded: boolean) =>
  expect.element(combobox).toHaveAttribute('aria-expanded', `${isExpanded}`);

export const expectStatus = (text: string) =>
  expect.poll(() => document.querySelector(':popover-open .a11y-combobox-status')?.textContent).toBe(text);

export const input = () => combobox.element() as HTMLInputElement;

export const expectChips = (...texts: string[]) =>
  expect.poll(() => [...document.querySelectorAll('.a11y-combobox-chip')].map(chip => chip.textContent)).toEqual(texts);

/** A source whose answers the test gives. */
export function slowSource() {
  const requests: (PromiseWithResolvers<unknown[]> & { query: string })[] = [];
  const options = (query: string) => {
    requests.push({ query, ...Promise.withResolvers<unknown[]>() });
    return requests.at(-1)!.promise;
  };
  return { requests, options };
}

/** What an input method does while the user composes. */
export function compose(text: string) {
  input().value = text;
  input().dispatchEvent(
    new InputEvent('input', { bubbles: true, isComposing: true, inputType: 'insertCompositionText' }),
  );
}
