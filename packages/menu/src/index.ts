export { MenuConfiguration } from './configuration.ts';
export { ContextMenuConfiguration } from './context-menu/configuration.ts';
export { ContextMenu, type ContextMenuOpening } from './context-menu/context-menu.ts';
export { Menu } from './menu.ts';
export { MenubarConfiguration } from './menubar/configuration.ts';
export { Menubar } from './menubar/menubar.ts';
export { MenuGroup } from './menu-group.ts';
export { MenuItem, type MenuSelection } from './menu-item.ts';
export { MenuSeparator } from './menu-separator.ts';
