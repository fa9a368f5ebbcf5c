import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Column } from './columns/column.ts';
import { Table } from './table.ts';

export const TableConfiguration: IRegistry = createRegistry(Table, Column);
