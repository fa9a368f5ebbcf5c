export { Combobox } from './combobox.ts';
export { ComboboxConfiguration } from './configuration.ts';
export type { Matcher, OptionReader, OptionSource } from './options.ts';
