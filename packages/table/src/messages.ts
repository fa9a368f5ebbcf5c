const rows = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}`;

export const english = {
  tableSelection: 'Selection' as string,
  tableSelectRow: 'Select' as string,
  tableSelectAll: 'Select all rows' as string,
  tableSelectedCount: ({ count }: { count: number }): string => `${rows(count)} selected`,
  tableSortedAscending: ({ column }: { column: string }): string => `Sorted by ${column}, ascending`,
  tableSortedDescending: ({ column }: { column: string }): string => `Sorted by ${column}, descending`,
  tableLoading: 'Loading…' as string,
  tableEmpty: 'No rows' as string,
  tableRowCount: ({ count }: { count: number }): string => rows(count),
  tableResize: ({ column }: { column: string }): string => `Resize ${column}`,
  tableWidth: ({ width }: { width: number }): string => `${width} pixels wide`,
  tableNarrower: 'Narrower' as string,
  tableWider: 'Wider' as string,
  tableExpand: 'Expand' as string,
  tableCollapse: 'Collapse' as string,
  tableExpanded: ({ row }: { row: string }): string => `${row}, expanded`,
  tableCollapsed: ({ row }: { row: string }): string => `${row}, collapsed`,
  tableLoadingChildren: ({ row }: { row: string }): string => `Loading ${row}…`,
  tableChildrenFailed: ({ row }: { row: string }): string => `${row} could not be loaded.`,
  tableEditRefused: 'This value was not accepted.' as string,
  tableNotNumber: ({ example }: { example: string }): string => `Enter a number, such as ${example}.`,
};

export type TableText = typeof english;
