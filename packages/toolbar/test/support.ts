import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { deepActiveElement, press, render, type Rendered, type RenderOptions } from '@tools/test-kit';
import { expect } from 'vitest';

/** Renders the markup, with a button after it. */
export function start<State extends object>(
  markup: string,
  state?: State,
  { register = [], shadow }: RenderOptions = {},
): Promise<Rendered<State>> {
  return render(`${markup}<button>After</button>`, state, { register: [ToolbarConfiguration, ...register], shadow });
}

export function bar(content: string, attributes = ''): string {
  return `<a11y-toolbar label="Tools" ${attributes}>${content}</a11y-toolbar>`;
}

function focusedName(): string | undefined {
  const element = deepActiveElement() as HTMLInputElement;
  return element.ariaLabel ?? (element.labels?.[0] ?? element).textContent.trim();
}

export async function expectFocus(name: string): Promise<void> {
  await expect.poll(focusedName).toBe(name);
}

/** Presses the key once for each name, which then has focus. */
export async function expectVisits(key: string, ...names: string[]): Promise<void> {
  for (const name of names) {
    await press(key);
    await expectFocus(name);
  }
}
