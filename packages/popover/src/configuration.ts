import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Popover } from './popover.ts';

export const PopoverConfiguration: IRegistry = createRegistry(Popover);
