/** A copy of the list, with one item at another index. */
export function withMove<Item>(list: readonly Item[], from: number, to: number): Item[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, list[from]!);
}

/**
 * Moves an item within the array. `repeat.for` takes two splices for a removal and a new item, and would make the row
 * anew, without what was typed in it. It takes a sort for a move.
 */
export function moveInPlace(items: unknown[], from: number, to: number): void {
  const ranks = new Map(withMove(items, from, to).map((item, rank) => [item, rank]));
  // A sort cannot tell equal items apart, and puts undefined last.
  const isSortable = ranks.size === items.length && !ranks.has(undefined);
  if (isSortable) items.sort((one, other) => ranks.get(one)! - ranks.get(other)!);
  else items.splice(to, 0, ...items.splice(from, 1));
}

/**
 * Where an item that was bound for an index is bound for once the list has changed: behind the nearest of the items
 * before it that is still there. `before` and `after` both leave the item itself out.
 */
export function indexAfterChange<Item>(before: readonly Item[], index: number, after: readonly Item[]): number {
  const survivors = new Set(after);
  const leader = before.slice(0, index).findLast(item => survivors.has(item));
  return leader === undefined ? 0 : after.indexOf(leader) + 1;
}
