export { ToastConfiguration } from './configuration.ts';
export type { ToastAction, ToastKind, ToastOptions } from './options.ts';
export type { ToastPlacement } from './placement.ts';
export type { ToastSettings } from './settings.ts';
export { IToasts, type ToastHandle } from './toasts.ts';
