export { ListboxConfiguration } from './configuration.ts';
export { Listbox } from './listbox.ts';
