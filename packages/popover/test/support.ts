import { click, settled } from '@tools/test-kit';
import { onTestFinished } from 'vitest';
import { page } from 'vitest/browser';

export const button = (name: string) => page.getByRole('button', { name, exact: true });

export function useStyles(...sheets: string[]): void {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = sheets.join('\n');
  onTestFinished(() => style.remove());
}

const fullscreenChange = () =>
  new Promise(done => document.addEventListener('fullscreenchange', done, { once: true })).then(settled);

/** Clicks the button "Enlarge", which must ask for full screen. The result leaves it. */
export async function enterFullscreen(): Promise<() => Promise<void>> {
  async function leave() {
    if (document.fullscreenElement) await Promise.all([fullscreenChange(), document.exitFullscreen()]);
  }
  onTestFinished(leave);
  await Promise.all([fullscreenChange(), click(button('Enlarge'))]);
  return leave;
}
