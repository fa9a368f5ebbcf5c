import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { type Point, press, render, type Rendered } from '@tools/test-kit';
import { expect } from 'vitest';
import { type Locator, page } from 'vitest/browser';

export const divider: Locator = page.getByRole('separator', { name: 'Folders' });

export function button(name: string): Locator {
  return page.getByRole('button', { name });
}

const panes = '<div id="first"><button>Inbox</button></div><div id="second"><button>Reply</button></div>';

/** The panes share 300 px, either way. */
export function start<State extends object>(
  attributes: string,
  state?: State,
  content = panes,
): Promise<Rendered<State & { size: number }>> {
  return render(
    `<a11y-splitter label="Folders" size.bind="size" style="width: 324px; height: 324px" ${attributes}>
      ${content}
    </a11y-splitter>`,
    { size: 35, ...state } as State & { size: number },
    { register: [SplitterConfiguration] },
  );
}

export function boxOf(id: string): DOMRect {
  return document.getElementById(id)!.getBoundingClientRect();
}

/** The point that lies so far from the divider's middle. */
export function beside(x: number, y = 0): Point {
  const { left, top, width, height } = divider.element().getBoundingClientRect();
  return { x: left + width / 2 + x, y: top + height / 2 + y };
}

export async function expectSize(size: number): Promise<void> {
  await expect.element(divider).toHaveAttribute('aria-valuenow', String(size));
}

/** Presses the key once for each size. */
export async function expectSizes(key: string, ...sizes: number[]): Promise<void> {
  for (const size of sizes) {
    await press(key);
    await expectSize(size);
  }
}
