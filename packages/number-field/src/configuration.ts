import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { NumberField } from './number-field.ts';

export const NumberFieldConfiguration: IRegistry = createRegistry(NumberField);
