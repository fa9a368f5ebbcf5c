import { IAnnouncer } from '@aurelia-a11y/live-region';
import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { deepActiveElement, deepElements, eventually, render, type RenderOptions } from '@tools/test-kit';
import { expect, onTestFinished, vi } from 'vitest';
import { page } from 'vitest/browser';

export const button = (name: string) => page.getByRole('button', { name, exact: true });

export const shown = () =>
  deepElements()
    .filter(element => element.classList.contains('a11y-toast-message') && element.checkVisibility())
    .map(message => message.textContent);

export const expectFocusOn = (name: string) =>
  eventually(() => expect(deepActiveElement()).toBe(button(name).element()));

export const advance = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

export const undo = (run = () => {}) => ({ label: 'Undo', run });

/** Starts an app, and then stops the clock. */
export async function start(template = '<button>Save</button>', options: RenderOptions = {}) {
  const app = await render(template, {}, { register: [ToastConfiguration], ...options });
  const heard: string[] = [];
  app.container
    .get(IAnnouncer)
    .subscribe(({ text, politeness }) => heard.push(politeness === 'assertive' ? `${text}!` : text));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return { ...app, heard, toasts: app.container.get(IToasts) };
}
