import { queryDeep } from '@aurelia-a11y/core/internal';
import { tabStops, tryFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Flyout, flyoutBindables, flyoutTemplate } from './flyout.ts';

/**
 * A non-modal dialog, opened by the button in slot `trigger`.
 * @fires a11y-change The user is opening or closing it. The detail is `{ open, reason }`.
 */
export class Popover extends Flyout {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-popover',
    template: flyoutTemplate('a11y-popover', 'dialog'),
    bindables: flyoutBindables('a11y-popover'),
  };

  /** @internal */
  protected enter(): undefined {
    const { surface } = this;
    [queryDeep(surface, '[autofocus]'), ...tabStops(surface), surface].some(element => tryFocus(element));
  }
}
