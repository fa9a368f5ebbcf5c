// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { activeKeys } from './choices.ts';
export type { Entry } from './entry.ts';
export { keyLabels } from './labels.ts';
export { english as shortcutsEnglish } from './messages.ts';
export { asKeys } from './notation.ts';
export { Shortcuts } from './shortcuts.ts';
