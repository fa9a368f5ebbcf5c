export { Breadcrumbs } from './breadcrumbs/breadcrumbs.ts';
export { NavigationConfiguration } from './configuration.ts';
export { NavMenu } from './nav-menu/nav-menu.ts';
export { NavPanel } from './nav-menu/nav-panel.ts';
export { Pagination } from './pagination/pagination.ts';
