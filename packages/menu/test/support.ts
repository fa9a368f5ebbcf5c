import { MenuConfiguration } from '@aurelia-a11y/menu';
import { expect } from 'vitest';
import { type Locator, page } from 'vitest/browser';

export const options = { register: [MenuConfiguration] };

export const button = (name = 'Actions'): Locator => page.getByRole('button', { name, exact: true });
export const item = (name: string): Locator => page.getByRole('menuitem', { name, exact: true });

export function menu(content: string, attributes = ''): string {
  return `<a11y-menu ${attributes}><button au-slot="trigger">Actions</button>${content}</a11y-menu>`;
}

export function items(...names: string[]): string {
  return names
    .map(name => `<a11y-menu-item a11y-select.trigger="chosen = '${name}'">${name}</a11y-menu-item>`)
    .join('');
}

export async function expectOpenMenus(count: number): Promise<void> {
  await expect.poll(() => page.getByRole('menu').elements().length).toBe(count);
}
