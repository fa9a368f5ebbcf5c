export { MenuConfiguration } from './configuration.ts';
export { Menu } from './menu.ts';
export { MenuGroup } from './menu-group.ts';
export { MenuItem, type MenuSelection } from './menu-item.ts';
export { MenuSeparator } from './menu-separator.ts';
