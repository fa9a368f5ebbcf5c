// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { asPlacement, type Placement } from './position.ts';
export { type PopupOptions, showPopup } from './popup.ts';
