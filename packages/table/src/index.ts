export { Column } from './columns/column.ts';
export { TableConfiguration } from './configuration.ts';
export type { ColumnCompare, TableSort } from './model/sort.ts';
export { Table } from './table.ts';
