import { isRtl } from '@aurelia-a11y/core';
import { type Cell, headerRow } from '../state.ts';
import type { Parts } from './parts.ts';

/** Arrows, Home, End and the Page keys in a grid. Says whether the key was one of them. */
export function navigate(parts: Parts, cell: Cell, event: KeyboardEvent): boolean {
  const { state, cursor, actions } = parts;
  const { placements, selection: mode } = state.layout;
  const { rows, selection } = state;
  if (event.altKey || (event.metaKey && event.key.startsWith('Arrow'))) return false;
  const key = logicalKey(event.key, state.host);
  if (operateBranch(parts, cell, key)) return true;

  const destination = destinationOf(parts, cell, key, event.ctrlKey || event.metaKey);
  if (!destination) return false;
  const from = cell.row.index;
  const isExtending = event.shiftKey && mode === 'multiple' && from !== headerRow;
  const topRow = isExtending ? 0 : headerRow;
  const row = Math.max(topRow, Math.min(rows.keys.length - 1, destination.row));
  const { column } = placements[destination.column] ?? cell.placement;
  cursor.moveTo(row, column);
  if (!isExtending) selection.dropAnchor();
  else if (row !== from) actions.select(selection.extendTo(rows.keys[row], rows.keys[from]));
  return true;
}

function logicalKey(key: string, host: Element): string {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return key;
  return (key === 'ArrowLeft') === isRtl(host) ? 'Forward' : 'Back';
}

/** The place may lie outside the grid. */
function destinationOf(
  { state, view }: Parts,
  cell: Cell,
  key: string,
  isFar: boolean,
): { row: number; column: number } | undefined {
  const row = cell.row.index;
  const column = cell.placement.index;
  switch (key) {
    case 'ArrowDown':
      return { row: row + 1, column };
    case 'ArrowUp':
      return { row: row - 1, column };
    case 'Forward':
      return { row, column: column + 1 };
    case 'Back':
      return { row, column: column - 1 };
    // With Ctrl, these switch the browser's tabs.
    case 'PageDown':
      return isFar ? undefined : { row: row + view.pageSize, column };
    case 'PageUp':
      return isFar ? undefined : { row: Math.max(Math.min(0, row), row - view.pageSize), column };
    case 'Home':
      return { row: isFar ? 0 : row, column: 0 };
    case 'End':
      return { row: isFar ? Infinity : row, column: state.layout.placements.length - 1 };
    default:
      return undefined;
  }
}

/** In the tree's column, arrows expand and collapse before they move. From the first column, Back goes up a level. */
function operateBranch({ state, actions, cursor }: Parts, { row, placement }: Cell, key: string): boolean {
  const node = state.rows.nodeAt(row.index);
  if (!node) return false;
  const isFirst = placement.index === 0;
  if (key === 'Forward' && placement.isTree && node.isBranch && !node.isExpanded) {
    actions.setExpanded(row.index, true);
  } else if (key === 'Back' && (placement.isTree || isFirst) && node.isExpanded) {
    actions.setExpanded(row.index, false);
  } else if (key === 'Back' && isFirst && node.parent) {
    cursor.moveTo(node.parent.index, placement.column);
  } else {
    return false;
  }
  return true;
}
