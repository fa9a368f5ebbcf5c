export { ReorderConfiguration } from './configuration.ts';
export { Reorder } from './reorder.ts';
export { ReorderHandle } from './reorder-handle.ts';
