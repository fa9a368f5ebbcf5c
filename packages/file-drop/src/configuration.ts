import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { FileDrop } from './file-drop.ts';

export const FileDropConfiguration: IRegistry = createRegistry(FileDrop);
