import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Breadcrumbs } from './breadcrumbs/breadcrumbs.ts';
import { NavMenu } from './nav-menu/nav-menu.ts';
import { NavPanel } from './nav-menu/nav-panel.ts';
import { Pagination } from './pagination/pagination.ts';

export const NavigationConfiguration: IRegistry = createRegistry(Breadcrumbs, Pagination, NavMenu, NavPanel);
