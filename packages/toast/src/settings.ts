import { asKeyword, asNumber } from '@aurelia-a11y/core';
import { DI, type InterfaceSymbol } from '@aurelia/kernel';
import { placements, type ToastPlacement } from './placement.ts';

export interface ToastSettings {
  /** Milliseconds for a toast that gives no duration. The default is 5000. */
  duration?: number;
  /** How many are on screen at once. The default is 5. */
  limit?: number;
  /** The default is `bottom-end`. */
  placement?: ToastPlacement;
}

export function parseSettings(settings?: ToastSettings): Required<ToastSettings> {
  return {
    duration: asNumber(5000)(settings?.duration, 'duration of ToastConfiguration'),
    limit: asNumber(5, 1)(settings?.limit, 'limit of ToastConfiguration'),
    placement: asKeyword(placements, 'bottom-end')(settings?.placement, 'placement of ToastConfiguration'),
  };
}

export const IToastSettings: InterfaceSymbol<Required<ToastSettings>> = /* @__PURE__ */ DI.createInterface<
  Required<ToastSettings>
>('IToastSettings', x => x.instance(parseSettings()));
