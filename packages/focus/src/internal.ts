// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { guardFocus } from './rescue/guard-focus.ts';
export { itemForKey } from './navigation/arrow-keys.ts';
export { addLayer, layers, onLayersChange, topModal } from './layers/open-layers.ts';
export { focusFirst, forceFocus, isTextField, isUsable, tryFocus } from './focusing/try-focus.ts';
export { findOpener, type ReturnFocus, rememberFocus, watchOpeners } from './rescue/return-to-opener.ts';
export { reveal } from './focusing/reveal.ts';
export { focusNear, type Spot } from './rescue/focus-nearby.ts';
export { focusInto, tabStops } from './navigation/tab-stops.ts';
export { trapFocus } from './layers/trap-focus.ts';
export { createTypeahead, itemForSearch, type Search } from './navigation/typeahead.ts';
export { findItem, findItems, type ItemTest } from './navigation/find-item.ts';
export { watchModal } from './layers/watch-modal.ts';
export { whenShown } from './focusing/when-shown.ts';
export { clearOfAncestors } from './layers/clear-of-ancestors.ts';
export { containEvents } from './layers/contain-events.ts';
export { isRelayed } from './layers/relay-event.ts';
export { bringIntoSight, isInSight, scrollersOf } from './focusing/bring-into-sight.ts';
