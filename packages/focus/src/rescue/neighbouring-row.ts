import { childrenOf, matches } from '@aurelia-a11y/core/internal';
import { focusFirst } from '../focusing/try-focus.ts';
import { findItems } from '../navigation/find-item.ts';
import type { Spot } from './focus-nearby.ts';

/** Notes the spot's row in the list. The result focuses the matching control of the nearest row that has one. */
export function planMoveToNeighbour(list: HTMLElement, { path }: Spot): () => boolean {
  const row = rowOf(list, path);
  if (!row) return () => false;
  const parent = row.parentNode!;
  const formerRows = childrenOf(parent);
  const control = path[0]!;
  const position = controlsOf(row).indexOf(control);

  return () => {
    for (const neighbour of neighboursOf(row, formerRows, childrenOf(parent))) {
      const controls = controlsOf(neighbour as HTMLElement);
      if (focusFirst(mostAlikeFirst(controls, control, position))) return true;
    }
    return false;
  };
}

/** The list's child on the path. On a table, or around a list, the rows are one level down. */
function rowOf(list: HTMLElement, path: HTMLElement[]): HTMLElement | undefined {
  const [child, grandchild] = path.slice(0, path.indexOf(list)).reverse();
  return grandchild && matches(child, 'tbody,ul,ol') ? grandchild : child;
}

/** The rows after the row's former place, then those before it, nearest first. */
function neighboursOf(row: Element, formerRows: Element[], rows: Element[]): Element[] {
  const place = placeAfter(formerRows.indexOf(row), formerRows, rows);
  return [...rows.slice(place), ...rows.slice(0, place).reverse()].filter(other => other !== row);
}

function placeAfter(formerIndex: number, formerRows: Element[], rows: Element[]): number {
  const present = new Set(rows);
  // When every row is new, as after a fetch, the one at the same index stands in.
  if (!formerRows.some(row => present.has(row))) return formerIndex;
  const survivor = formerRows.slice(0, formerIndex + 1).findLast(row => present.has(row));
  return survivor ? rows.indexOf(survivor) + 1 : 0;
}

function mostAlikeFirst(controls: HTMLElement[], model: HTMLElement, modelPosition: number): HTMLElement[] {
  const ranked = controls.map((control, position) => ({
    control,
    likeness: sharedTraits(control, model),
    distance: Math.abs(position - modelPosition),
  }));
  ranked.sort((a, b) => b.likeness - a.likeness || a.distance - b.distance);
  return ranked.map(({ control }) => control);
}

function sharedTraits(a: HTMLElement, b: HTMLElement): number {
  const sameAttributes = ['type', 'name', 'class'].map(name => a.getAttribute(name) === b.getAttribute(name));
  return [a.localName === b.localName, a.textContent === b.textContent, ...sameAttributes].filter(Boolean).length;
}

function controlsOf(row: HTMLElement): HTMLElement[] {
  const inside = findItems(row, isControl);
  return isControl(row) ? [row, ...inside] : inside;
}

function isControl(element: HTMLElement): boolean {
  return element.tabIndex >= 0 || element.hasAttribute('tabindex') || element.isContentEditable;
}
