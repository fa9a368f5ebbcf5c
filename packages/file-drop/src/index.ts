export { FileDropConfiguration } from './configuration.ts';
export { FileDrop } from './file-drop.ts';
export type { FileRejection, FileRejectReason } from './screening.ts';
