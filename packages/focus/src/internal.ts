// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { guardFocus } from './guard.ts';
export { itemForKey } from './item-keys.ts';
export { addLayer, layers, onLayersChange, topModal } from './layers.ts';
export { forceFocus, isTextField, isUsable, tryFocus } from './move.ts';
export { findOpener, type ReturnFocus, rememberFocus, watchOpeners } from './opener.ts';
export { reveal } from './reveal.ts';
export { focusNear } from './spot.ts';
export { focusInto, tabStops } from './tab-stops.ts';
export { trapFocus } from './trap.ts';
export { createTypeahead, itemForSearch, type Search } from './typeahead.ts';
export { findItem, type ItemTest } from './walk.ts';
export { watchModal } from './watch-modal.ts';
export { whenShown } from './when-shown.ts';
