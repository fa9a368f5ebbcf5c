import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { ReorderHandle } from './reorder-handle.ts';
import { Reorder } from './reorder.ts';

export const ReorderConfiguration: IRegistry = createRegistry(Reorder, ReorderHandle);
