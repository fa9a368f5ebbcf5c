import { join } from 'node:path';
import axe from 'axe-core';
import type { Locator, Page } from 'playwright';
import { expect } from 'vitest';
import { root } from '../workspace/index.ts';
import type { Layer } from './gallery.ts';

/** Room for a margin or an arrow, in pixels. */
const slack = 32;

async function edgesOf(locator: Locator): Promise<Record<'left' | 'right' | 'top' | 'bottom', number>> {
  const { x, y, width, height } = (await locator.boundingBox())!;
  return { left: x, right: x + width, top: y, bottom: y + height };
}

/** How many pixels the layer is from where it belongs. */
async function distanceFromPlace({ place, surface, opener }: Layer): Promise<number> {
  const { width, height } = surface.page().viewportSize()!;
  const { left, right, top, bottom } = await edgesOf(surface);
  switch (place) {
    case 'centre':
      return Math.hypot(left + right - width, top + bottom - height) / 2;
    case 'top':
      return Math.hypot((left + right - width) / 2, Math.max(0, top - height / 4));
    case 'end':
      return Math.hypot(width - right, top, height - bottom);
    case 'bottom end':
      return Math.max(Math.abs(width - right), Math.abs(height - bottom));
    case 'beside its opener': {
      const anchor = await edgesOf(opener);
      const across = Math.max(0, left - anchor.right, anchor.left - right);
      return Math.hypot(across, Math.min(Math.abs(top - anchor.bottom), Math.abs(anchor.top - bottom)));
    }
  }
}

export async function expectPlaced(layer: Layer): Promise<void> {
  const message = `the ${layer.name}'s distance from its place, ${layer.place}`;
  await expect.poll(() => distanceFromPlace(layer), { message }).toBeLessThanOrEqual(slack);
}

/** The texts within the element whose contrast is below what WCAG asks. */
export async function unreadableTexts(within: Locator): Promise<string[]> {
  const page = within.page();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return within.evaluate(async element => {
    const inPage = Reflect.get(window, 'axe') as typeof axe;
    const { violations, incomplete } = await inPage.run(element, { runOnly: ['color-contrast'] });
    // axe takes text in the very colour of its background for hidden on purpose, and calls it undecided.
    const invisible = incomplete
      .flatMap(({ nodes }) => nodes)
      .filter(node => node.any[0]?.data?.messageKey === 'equalRatio');
    return [...violations.flatMap(({ nodes }) => nodes), ...invisible].map(
      node => `${node.html}: ${node.any[0]?.message}`,
    );
  });
}

/** What a reset takes away, for each control and each part of ours that is shown within the element. */
export function boxStyles(within: Locator): Promise<string[]> {
  return within.evaluate(element => {
    const sides = ['top', 'right', 'bottom', 'left'];
    const properties = [
      ...['display', 'background-color', 'border-radius', 'text-decoration-line'],
      ...sides.flatMap(side => [`padding-${side}`, `border-${side}-width`]),
    ];
    const parts = [element, ...element.querySelectorAll('[class^=a11y-], a, button, input, kbd, [role]')];
    return parts
      .filter(part => part.checkVisibility() && part.getBoundingClientRect().width > 1)
      .flatMap(part => {
        const style = getComputedStyle(part);
        const name = [part.localName, ...part.classList].join('.');
        return properties.map(property => `${name} ${property}: ${style.getPropertyValue(property)}`);
      });
  });
}

/** Leaves a picture for a person to judge. */
export async function photograph(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: join(root, 'tools/distribution/__screenshots__', `${name}.png`) });
}
