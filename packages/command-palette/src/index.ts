export { CommandPaletteConfiguration } from './configuration.ts';
