import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Splitter } from './splitter.ts';

export const SplitterConfiguration: IRegistry = createRegistry(Splitter);
