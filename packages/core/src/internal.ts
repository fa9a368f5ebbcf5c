// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { addIdReference, ensureId, hasName, setAttribute } from './attributes.ts';
export { parentOf, queryDeep, spokenText } from './dom.ts';
export { type Dispose, disposeAll, emit, isComposing, isTab, listen } from './events.ts';
export { resolveHost } from './host.ts';
export { createParser } from './parse.ts';
export {
  animationsOf,
  hasPage,
  hidePopover,
  isElement,
  matchesState,
  observeSize,
  scrollIntoView,
  showPopover,
} from './platform.ts';
export { followDrag, followPointer } from './pointer.ts';
export { afterRender } from './render.ts';
export { createRegistry, parsedBindables } from './resource.ts';
export { whileAppRuns } from './service.ts';
export { adoptStyles } from './styles.ts';
export { childrenOf, matches, unhidden } from './unhidden.ts';
