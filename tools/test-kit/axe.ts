import type { RunOptions } from 'axe-core';
import { expect } from 'vitest';

/** A test renders a fragment, which cannot meet the rules about a whole page. */
const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

/** Fails on any axe-core violation. Rules are turned off by id: `expectAccessible(host, { disable: ['target-size'] })`. */
export async function expectAccessible(
  root: Element = document.body,
  { disable = [] }: { disable?: string[] } = {},
): Promise<void> {
  // Loaded on demand: it is large, and most files never need it.
  const { default: axe } = await import('axe-core');
  const rules: RunOptions['rules'] = Object.fromEntries([...pageRules, ...disable].map(id => [id, { enabled: false }]));
  const { violations } = await axe.run(root, { rules, resultTypes: ['violations'], iframes: false });
  const found = violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(found, 'axe-core violations').toEqual([]);
}
