export { PopoverConfiguration } from './configuration.ts';
export type { OpenChange } from './flyout/flyout.ts';
export { Popover } from './popover.ts';
export type { Placement } from './popup/placement.ts';
