export type { Command, CommandSource } from './command.ts';
export { CommandPalette } from './command-palette.ts';
export { CommandPaletteConfiguration } from './configuration.ts';
