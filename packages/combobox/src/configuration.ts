import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Combobox } from './combobox.ts';

export const ComboboxConfiguration: IRegistry = createRegistry(Combobox);
