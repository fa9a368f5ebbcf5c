import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Listbox } from './listbox.ts';

export const ListboxConfiguration: IRegistry = createRegistry(Listbox);
