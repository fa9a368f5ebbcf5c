// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { type Guard, guardFocus } from './guard.ts';
export { itemForKey, type Orientation } from './item-keys.ts';
export { addLayer, layers, onLayersChange, topModal } from './layers.ts';
export { forceFocus, isTextField, isUsable, tryFocus } from './move.ts';
export { findOpener, type ReturnFocus, rememberFocus, watchOpeners } from './opener.ts';
export { reveal } from './reveal.ts';
export { focusNear, type Spot } from './spot.ts';
export { focusInto, tabbables } from './tabbables.ts';
export { trapFocus } from './trap.ts';
export { createTypeahead, itemForSearch, type Search } from './typeahead.ts';
export { findItem, type ItemTest } from './walk.ts';
export { watchModal } from './watch-modal.ts';
export { whenShown } from './when-shown.ts';
