import { IAnnouncer, LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { deepElements, lineage, render, type RenderOptions } from '@tools/test-kit';
import { onTestFinished, vi } from 'vitest';

export const regions = () => deepElements().filter(element => element.hasAttribute('aria-live'));

/** What stands in the regions that a screen reader can reach. */
export const written = () =>
  regions()
    .filter(region => region.checkVisibility() && !lineage(region).some(node => node.hasAttribute('inert')))
    .flatMap(region => [...region.children].map(message => message.textContent.trim()));

export const advance = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);

/** Starts an app, and then stops the clock. */
export async function start<State extends object>(template = '', state = {} as State, options: RenderOptions = {}) {
  const app = await render(template, state, {
    ...options,
    register: [LiveRegionConfiguration, ...(options.register ?? [])],
  });
  const announcer = app.container.get(IAnnouncer);
  const heard: string[] = [];
  announcer.subscribe(({ text, politeness }) => heard.push(politeness === 'assertive' ? `${text}!` : text));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  return { ...app, announcer, heard };
}
