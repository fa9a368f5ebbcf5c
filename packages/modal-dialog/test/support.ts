import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IDialogService } from '@aurelia/dialog';
import { render, type RenderOptions } from '@tools/test-kit';
import { expect, onTestFinished } from 'vitest';
import { type Locator, page } from 'vitest/browser';

export const backdrop = { x: 4, y: 300 };

export const button = (name: string) => page.getByRole('button', { name, exact: true });
export const field = (name: string) => page.getByRole('textbox', { name, exact: true });
export const dialog = (name?: string) => page.getByRole('dialog', { name, exact: true });

export const expectFocus = (locator: Locator) => expect.element(locator).toHaveFocus();
export const expectDialogs = (count: number) =>
  expect.poll(() => document.querySelectorAll('dialog.a11y-dialog').length).toBe(count);
export const expectInert = (element: Element) => expect.poll(() => !!element.closest('[inert]')).toBe(true);

export const isLocked = () =>
  [document.documentElement, document.body].some(element => getComputedStyle(element).overflowY === 'hidden');

export async function expectFreePage() {
  await expectDialogs(0);
  expect(document.querySelectorAll('[inert]')).toHaveLength(0);
  expect(isLocked()).toBe(false);
}

export async function start<State extends object>(
  template: string,
  state?: State,
  { register = [], ...options }: RenderOptions = {},
) {
  const app = await render(template, state, { ...options, register: [ModalDialogConfiguration, ...register] });
  return { ...app, service: app.container.get(IDialogService) };
}

export function addStyle(css: string) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css;
  onTestFinished(() => style.remove());
}

export function addToBody<Name extends keyof HTMLElementTagNameMap>(name: Name) {
  const element = document.body.appendChild(document.createElement(name));
  onTestFinished(() => element.remove());
  return element;
}
