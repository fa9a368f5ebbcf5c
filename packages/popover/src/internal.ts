// Shared between this library's packages, which depend on each other by exact version. Not public API.
export { Flyout, flyoutBindables } from './flyout/flyout.ts';
export { onFocusLeaving } from './flyout/focus-leaving.ts';
export { FocusedPopup, type FocusedPopupOptions } from './flyout/focused-popup.ts';
export { Landing } from './flyout/landing.ts';
export { whenShowable } from './flyout/when-showable.ts';
export { nameSurface } from './flyout/name-surface.ts';
export { followLongPress } from './long-press.ts';
export { finishClosing } from './popup/closing.ts';
export { asPlacement } from './popup/placement.ts';
export { isBehindModal, type PopupOptions, showPopup } from './popup/show-popup.ts';
export type { Area } from './popup/top-layer-platform.ts';
