export { ToastConfiguration } from './configuration.ts';
export type { ToastAction, ToastKind, ToastOptions } from './options.ts';
export type { ToastPlacement, ToastSettings } from './settings.ts';
export { IToasts, type ToastHandle } from './toasts.ts';
