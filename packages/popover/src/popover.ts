import { type Dispose, queryDeep } from '@aurelia-a11y/core/internal';
import { hostPopups, tabStops, tryFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition, PartialCustomElementDefinition } from '@aurelia/runtime-html';
import { Flyout, flyoutBindables } from './flyout/flyout.ts';
import template from './popover.html?raw';
import surfaceTemplate from './surface.html?raw';

const surfaceView = { name: 'a11y-popover-surface', template: surfaceTemplate };

/**
 * A non-modal dialog, opened by the button in slot `trigger`.
 * @fires a11y-change The user is opening or closing it. The detail is `{ open, reason }`.
 */
export class Popover extends Flyout {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-popover',
    template,
    bindables: flyoutBindables('a11y-popover'),
  };

  /** @internal */
  protected readonly role = 'dialog';
  /** @internal */
  protected readonly surfaceView: PartialCustomElementDefinition = surfaceView;

  /** @internal */
  protected enter(surface: HTMLElement): Dispose {
    const stopHosting = hostPopups(surface);
    for (const candidate of [queryDeep(surface, '[autofocus]'), ...tabStops(surface), surface]) {
      if (tryFocus(candidate)) break;
    }
    return stopHosting;
  }
}
