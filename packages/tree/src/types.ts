/** The name of an item's property, a dotted path to one, or a function of the item. */
export type TreeReader<Item = unknown> = string | ((item: Item) => unknown);

type Children<Item> = readonly Item[] | null | undefined;

/** A function may give a promise. Its signal aborts when the children are no longer wanted. */
export type TreeChildrenReader<Item = unknown> =
  string | ((item: Item, signal: AbortSignal) => Children<Item> | PromiseLike<Children<Item>>);

export type TreeSelectionMode = 'none' | 'single' | 'multiple' | 'checkbox';
