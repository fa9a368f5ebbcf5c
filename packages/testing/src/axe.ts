import type { Result } from 'axe-core';
import { settle } from './wait.ts';

export interface AccessibilityOptions {
  /** The ids of axe-core's rules to leave out. */
  disable?: string[];
}

/** A test renders a fragment, which cannot meet the rules about a whole page. */
const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'bypass'];
/** These measure boxes, or draw text on a canvas. */
const layoutRules = ['color-contrast', 'label-content-name-mismatch', 'link-in-text-block', 'target-size'];

/** Rejects if axe-core finds a violation inside the element. The error lists each, with its markup and its fix. */
export async function expectAccessible(
  element: Element = document.body,
  { disable = [] }: AccessibilityOptions = {},
): Promise<void> {
  if (!element?.isConnected) throw new Error('expectAccessible needs an element that is in the document.');
  // Loaded on demand: it is large, and most test files never need it.
  const { default: axe } = await import('axe-core');
  await settle();
  const { documentElement } = element.ownerDocument;
  const hasLayout = documentElement.getBoundingClientRect().width > 0;
  const skipped = [...disable, ...(element === documentElement ? [] : pageRules), ...(hasLayout ? [] : layoutRules)];
  const rules = Object.fromEntries(skipped.map(id => [id, { enabled: false }]));
  const { violations } = await axe.run(element, { rules, resultTypes: ['violations'], iframes: false });
  if (violations.length > 0)
    throw new Error(['There are axe-core violations.', ...violations.map(describe)].join('\n\n'));
}

function describe({ id, help, helpUrl, nodes }: Result): string {
  const places = nodes.map(({ html, failureSummary }) => `${html}\n${failureSummary}`.replace(/^/gm, '  '));
  return [`${id}: ${help} (${helpUrl})`, ...places].join('\n');
}
