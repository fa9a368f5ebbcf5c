import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { CommandPalette } from './command-palette.ts';

export const CommandPaletteConfiguration: IRegistry = /* @__PURE__ */ createRegistry(CommandPalette);
