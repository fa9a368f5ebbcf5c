// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { Flyout, flyoutBindables, flyoutTemplate } from './flyout.ts';
export { isBehindModal, type PopupOptions, showPopup } from './popup.ts';
export { asPlacement } from './position.ts';
