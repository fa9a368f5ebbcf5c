export { TreeConfiguration } from './configuration.ts';
export { Tree } from './tree.ts';
export type { TreeChildrenReader, TreeReader, TreeSelectionMode } from './types.ts';
