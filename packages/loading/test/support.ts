import { IAnnouncer } from '@aurelia-a11y/live-region';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { render, type RenderOptions } from '@tools/test-kit';
import { onTestFinished, vi } from 'vitest';

export const advance = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

/** Work on the fake clock. An error is thrown, and anything else is the result. */
export function after<Result>(milliseconds: number, result?: Result): Promise<Result> {
  return new Promise((resolve, reject) =>
    setTimeout(() => (result instanceof Error ? reject(result) : resolve(result!)), milliseconds),
  );
}

/** Starts an app, and then stops the clock. */
export async function start<State extends object>(template: string, state = {} as State, options: RenderOptions = {}) {
  const app = await render(template, state, {
    ...options,
    register: [LoadingConfiguration, ...(options.register ?? [])],
  });
  const heard: string[] = [];
  app.container
    .get(IAnnouncer)
    .subscribe(({ text, politeness }) => heard.push(politeness === 'assertive' ? `${text}!` : text));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  return { ...app, heard };
}
