export { Accordion } from './accordion.ts';
export { type AccordionChangeDetail, AccordionItem } from './accordion-item.ts';
export { AccordionConfiguration } from './configuration.ts';
