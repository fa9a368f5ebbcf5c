import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Toolbar } from './toolbar.ts';

export const ToolbarConfiguration: IRegistry = createRegistry(Toolbar);
