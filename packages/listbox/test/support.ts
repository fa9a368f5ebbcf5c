import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { findListbox } from '@aurelia-a11y/testing';
import { eventually, render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

interface State {
  options: unknown[];
  value: unknown;
}

export const fruit = ['Apple', 'Apricot', 'Banana', 'Blood orange', 'Cherry'];

export const option = (name: string) => page.getByRole('option', { name, exact: true });

export const numbered = (length: number) => Array.from({ length }, (_, index) => `Item ${index + 1}`);

/** A listbox in a form, with a button after it. */
export async function start(attributes = '', given: Record<string, unknown> = {}) {
  const state = { options: [...fruit], value: null, ...given } as State;
  const rendered = await render(
    `<form>
      <a11y-listbox label="Fruit" name="fruit" options.bind="options" value.bind="value" ${attributes}></a11y-listbox>
      <button type="button">Next</button>
    </form>`,
    state,
    { register: [ListboxConfiguration] },
  );
  const spoken: string[] = [];
  rendered.container.get(IAnnouncer).subscribe(({ text }) => spoken.push(text));
  const list = await findListbox('Fruit');

  function expectActive(name: string) {
    return eventually(() => {
      expect(list.active).toBe(name);
      const row = list.element.querySelector('[data-active]')!.getBoundingClientRect();
      const view = list.element.getBoundingClientRect();
      expect([row.top >= view.top - 1, row.bottom <= view.bottom + 1], 'it is in view').toEqual([true, true]);
    });
  }

  const entries = () => new FormData(rendered.host.querySelector('form')!).getAll('fruit');
  return { ...rendered, list, spoken, expectActive, entries };
}
