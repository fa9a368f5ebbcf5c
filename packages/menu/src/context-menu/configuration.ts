import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { MenuConfiguration } from '../configuration.ts';
import { ContextMenu } from './context-menu.ts';

/** Registers the context menu, with the items and submenus that it holds. */
export const ContextMenuConfiguration: IRegistry = createRegistry(MenuConfiguration, ContextMenu);
