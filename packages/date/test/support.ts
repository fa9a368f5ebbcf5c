import { DateConfiguration } from '@aurelia-a11y/date';
import { FormConfiguration } from '@aurelia-a11y/form';
import { useInput } from '@aurelia-a11y/testing';
import { deepActiveElement, eventually, realInput, render } from '@tools/test-kit';
import { expect } from 'vitest';

useInput(realInput);

/** Renders the markup in a form that is never sent. */
export async function renderForm<State extends object>(markup: string, state: State = {} as State) {
  const rendered = await render(`<form>${markup}<button type="button">After</button></form>`, state, {
    register: [DateConfiguration, FormConfiguration],
  });
  const form = rendered.host.querySelector('form')!;
  form.addEventListener('submit', event => event.preventDefault());
  return { ...rendered, form, entries: () => [...new FormData(form)] };
}

export function expectFocusOnDay(day: string): Promise<unknown> {
  return eventually(() => expect(deepActiveElement()).toHaveAttribute('data-date', day));
}
