import { onTestFinished } from 'vitest';
import { page } from 'vitest/browser';

export const button = (name: string) => page.getByRole('button', { name, exact: true });

export function useStyles(...sheets: string[]): void {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = sheets.join('\n');
  onTestFinished(() => style.remove());
}
