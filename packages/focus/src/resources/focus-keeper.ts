import { asTarget, findTarget, type Target } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { forceFocus } from '../focusing/try-focus.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { planMoveToNeighbour } from '../rescue/neighbouring-row.ts';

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
      const focusNeighbour = planMoveToNeighbour(this.host, spot);
      return () => focusNeighbour() || forceFocus(findTarget(this.fallback, root)) || forceFocus(this.host);
    });
  }

  unbinding(): void {
    this.stopGuarding?.();
  }
}
