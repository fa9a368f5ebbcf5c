// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { holdChannel } from './hold.ts';
