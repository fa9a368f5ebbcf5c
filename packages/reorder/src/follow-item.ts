import { focusFirst, type Spot } from '@aurelia-a11y/focus/internal';

/**
 * Notes the item whose row has focus. The result focuses the same control in the row that the item has by then, since
 * an app that moves an item with `splice`, as from a "Move down" button, has its row made anew.
 */
export function planFollowItem({ path }: Spot, items: () => unknown[], rows: () => HTMLElement[]): () => boolean {
  const formerRows = rows();
  const index = formerRows.findIndex(row => path.includes(row));
  if (index < 0) return () => false;
  const formerRow = formerRows[index]!;
  const item = items()[index];
  const control = path[0]!;
  const alikeIn = (row: HTMLElement): HTMLElement[] => [...row.querySelectorAll<HTMLElement>(control.localName)];
  const position = alikeIn(formerRow).indexOf(control);

  return () => {
    const row = rows()[items().indexOf(item)];
    if (!row || row === formerRow) return false;
    const controls = alikeIn(row);
    return focusFirst([controls[position], ...controls]);
  };
}
