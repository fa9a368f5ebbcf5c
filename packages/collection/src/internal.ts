// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { ArrayWatcher } from './array-watcher.ts';
export { type ChosenOption, ChosenOptions } from './chosen-options.ts';
export { Batch } from './batch.ts';
export { type Fold, foldFor } from './fold.ts';
export { KeyedList, keyGetter, nearestSurvivor } from './keys.ts';
export { findWrapping, stepIndex } from './navigation.ts';
export { indexOfAlike, OptionList, type OptionRow } from './option-list.ts';
export { type Aim, optionTypeahead } from './option-typeahead.ts';
export {
  describeOptions,
  optionBindables,
  type OptionEntry,
  type OptionReaders,
  optionReaders,
  warnOfBadOptions,
} from './options.ts';
export { asReader, type Getter, getterFor, hasPath, type Reader, spell, textGetter, writePath } from './readers.ts';
export { type Coverage, type SelectableRows, Selection } from './selection.ts';
export { type RowView, VirtualWindow } from './virtual/virtual-window.ts';
export type { ChildrenFunction } from './tree/child-loader.ts';
export { canObserve, PathWatcher } from './tree/path-watcher.ts';
export { type TreeListener, TreeModel, type TreeReaders } from './tree/tree-model.ts';
export { type TreeNode, walkTree } from './tree/tree-node.ts';
export { warnOfTreeMistake } from './tree/tree-warnings.ts';
export { TreeWatcher } from './tree/tree-watcher.ts';
