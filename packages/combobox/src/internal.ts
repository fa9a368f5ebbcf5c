// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { english as optionEnglish } from './messages.ts';
export { asSource } from './options.ts';
export { OptionRequest } from './request.ts';
export type { SearchState } from './search.ts';
export { Voice } from './voice.ts';
