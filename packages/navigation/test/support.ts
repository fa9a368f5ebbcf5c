import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { render, type Rendered } from '@tools/test-kit';
import { type Locator, page } from 'vitest/browser';

export const link = (name: string): Locator => page.getByRole('link', { name, exact: true });
export const button = (name: string): Locator => page.getByRole('button', { name, exact: true });

/** The text of each element that has the role and is shown. */
export function textsOf(role: 'link' | 'listitem'): string[] {
  const elements = page.getByRole(role).elements();
  return elements.map(element => element.textContent.trim());
}

export function currentTexts(): string[] {
  return [...document.querySelectorAll('[aria-current=page]')].map(element => element.textContent.trim());
}

export interface Page<State> extends Rendered<State> {
  /** The addresses that the browser would have gone to. */
  followed: string[];
}

/** An app with no router, whose links are noted and not followed. */
export async function renderPage<State extends object>(template: string, state?: State): Promise<Page<State>> {
  const rendered = await render(template, state, { register: [NavigationConfiguration] });
  const followed: string[] = [];
  rendered.host.addEventListener('click', event => {
    const href = (event.target as Element).getAttribute('href');
    if (href === null || event.defaultPrevented) return;
    followed.push(href);
    event.preventDefault();
  });
  return { ...rendered, followed };
}
