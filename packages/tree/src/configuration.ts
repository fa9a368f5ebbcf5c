import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Tree } from './tree.ts';

export const TreeConfiguration: IRegistry = createRegistry(Tree);
