export { TooltipConfiguration } from './configuration.ts';
export type { TooltipOptions } from './options.ts';
export { Tooltip } from './tooltip.ts';
