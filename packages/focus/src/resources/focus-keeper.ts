import { asTarget, findTarget, type Target } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { guardFocus } from '../rescue/guard-focus.ts';
import { forceFocus, tryFocus } from '../focusing/try-focus.ts';
import type { Spot } from '../rescue/focus-nearby.ts';
import { findItem } from '../navigation/find-item.ts';

/** Moves focus to a neighbour when the focused descendant is removed, disabled or hidden. */
export class FocusKeeper {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-focus-keeper',
    defaultProperty: 'fallback',
    bindables: parsedBindables('a11y-focus-keeper', { fallback: asTarget() }),
  };

  /** Takes focus when no neighbour can. The default is the element itself. */
  fallback?: Target;

  private readonly host = resolveHost();
  private stopGuarding?: Dispose;

  attached(): void {
    this.stopGuarding = guardFocus(this.host, spot => {
      const root = this.host.getRootNode() as ParentNode;
      const focusNeighbour = planMove(this.host, spot);
      return () => focusNeighbour() || forceFocus(findTarget(this.fallback, root)) || forceFocus(this.host);
    });
  }

  unbinding(): void {
    this.stopGuarding?.();
  }
}

function planMove(host: HTMLElement, { path }: Spot): () => boolean {
  const inside = path.slice(0, path.indexOf(host));
  // On a table, or around a list, the rows are one level down.
  const row = inside.at(inside.length > 1 && inside.at(-1)!.matches('tbody,ul,ol') ? -2 : -1);
  if (!row) return () => false;
  const parent = row.parentNode!;
  const rows = [...parent.children];
  const index = rows.indexOf(row);
  const control = path[0]!;
  const position = controlsOf(row).indexOf(control);

  const likeness = (other: HTMLElement, otherPosition: number): number =>
    [
      other.localName === control.localName,
      other.textContent === control.textContent,
      ...['type', 'name', 'class'].map(name => other.getAttribute(name) === control.getAttribute(name)),
    ].filter(Boolean).length -
    Math.abs(otherPosition - position) / 100;

  return () => {
    const now = [...parent.children] as HTMLElement[];
    const remains = (other: Element): boolean => other.parentNode === parent;
    // When every row is new, as after a fetch, the one at the same index stands in.
    const next = rows.some(remains)
      ? now.indexOf(rows.slice(0, index + 1).findLast(remains) as HTMLElement) + 1
      : index;
    return [...now.slice(next), ...now.slice(0, next).reverse()].some(
      neighbour =>
        neighbour !== row &&
        controlsOf(neighbour)
          .map((other, at) => ({ other, score: likeness(other, at) }))
          .sort((a, b) => b.score - a.score)
          .some(({ other }) => tryFocus(other)),
    );
  };
}

function controlsOf(row: HTMLElement): HTMLElement[] {
  const controls: HTMLElement[] = [];
  const collect = (element: HTMLElement): void => {
    if (element.tabIndex >= 0 || element.hasAttribute('tabindex') || element.isContentEditable) controls.push(element);
  };
  collect(row);
  findItem(row, collect);
  return controls;
}
