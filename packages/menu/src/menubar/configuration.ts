import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { MenuConfiguration } from '../configuration.ts';
import { Menubar } from './menubar.ts';

/** Registers the menubar, with the menus and items that it holds. */
export const MenubarConfiguration: IRegistry = createRegistry(MenuConfiguration, Menubar);
