import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Menu } from './menu.ts';
import { MenuGroup } from './menu-group.ts';
import { MenuItem } from './menu-item.ts';
import { MenuSeparator } from './menu-separator.ts';

export const MenuConfiguration: IRegistry = createRegistry(Menu, MenuGroup, MenuItem, MenuSeparator);
