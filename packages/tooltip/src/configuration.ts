import { asFlag, asNumber } from '@aurelia-a11y/core';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { asPlacement } from '@aurelia-a11y/popover/internal';
import type { IContainer, IRegistry } from '@aurelia/kernel';
import { ITooltipOptions, type TooltipOptions } from './options.ts';
import { Tooltip } from './tooltip.ts';

const resources = createRegistry(Tooltip);

export const TooltipConfiguration: IRegistry & { customize(options: TooltipOptions): IRegistry } = {
  ...resources,
  customize: options => ({
    register(container: IContainer): void {
      Object.assign(container.register(resources).get(ITooltipOptions), {
        delay: asNumber()(options?.delay, 'delay of a11y-tooltip'),
        placement: asPlacement()(options?.placement, 'placement of a11y-tooltip'),
        arrow: asFlag()(options?.arrow, 'arrow of a11y-tooltip'),
      });
    },
  }),
};
