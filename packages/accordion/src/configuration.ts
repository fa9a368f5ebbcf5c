import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Accordion } from './accordion.ts';
import { AccordionItem } from './accordion-item.ts';

export const AccordionConfiguration: IRegistry = createRegistry(Accordion, AccordionItem);
