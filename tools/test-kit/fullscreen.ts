import { expect, onTestFinished } from 'vitest';
import { eventually } from './clock.ts';
import { click, type MouseTarget } from './mouse.ts';
import { settled } from './page.ts';

/** Clicks a control that asks for full screen. The result leaves it, as does the end of the test. */
export async function enterFullscreen(control: MouseTarget): Promise<() => Promise<void>> {
  const windowedSize = [innerWidth, innerHeight];

  async function leave(): Promise<void> {
    if (document.fullscreenElement) await Promise.all([fullscreenChange(), document.exitFullscreen()]);
    await resizedTo(() => windowedSize);
  }

  onTestFinished(leave);
  await Promise.all([fullscreenChange(), click(control)]);
  await resizedTo(() => [outerWidth, outerHeight]);
  return leave;
}

function fullscreenChange(): Promise<unknown> {
  return new Promise(resolve => document.addEventListener('fullscreenchange', resolve, { once: true }));
}

/** WebKit and Firefox resize the viewport some time after `fullscreenchange`, and a click aimed before that misses. */
async function resizedTo(size: () => number[]): Promise<void> {
  await eventually(() => expect([innerWidth, innerHeight], 'the size of the viewport').toEqual(size()));
  await settled();
}
