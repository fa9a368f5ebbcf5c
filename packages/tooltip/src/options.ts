import type { Placement } from '@aurelia-a11y/popover';
import { DI, type InterfaceSymbol } from '@aurelia/kernel';

export interface TooltipOptions {
  /** Milliseconds of hovering before a tooltip shows. The default is 400. */
  delay?: number;
  /** The preferred side of the element. The default is `top`. */
  placement?: Placement;
  /** Draws an arrow that points at the element. */
  arrow?: boolean;
}

export const ITooltipOptions: InterfaceSymbol<TooltipOptions> = /* @__PURE__ */ DI.createInterface<TooltipOptions>(
  'ITooltipOptions',
  x => x.cachedCallback(() => ({})),
);
