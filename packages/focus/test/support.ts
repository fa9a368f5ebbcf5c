import { FocusConfiguration } from '@aurelia-a11y/focus';
import { deepActiveElement, press, render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const button = name => page.getByRole('button', { name, exact: true });

export function start(template, state = {}, { register = [], shadow = false } = {}) {
  return render(template, state, { register: [FocusConfiguration, ...register], shadow });
}

export function focusedName() {
  const element = deepActiveElement();
  return element === document.body ? 'body' : element.ariaLabel || element.title || element.textContent.trim();
}

export function expectFocus(name) {
  return expect.poll(focusedName).toBe(name);
}

/** Presses the key once for each name, and expects focus to arrive there. */
export async function expectVisits(key, ...names) {
  for (const name of names) {
    await press(key);
    await expectFocus(name);
  }
}

export function shadowElement(name, template) {
  return class {
    static $au = { type: 'custom-element', name, template, shadowOptions: { mode: 'open' } };
  };
}
