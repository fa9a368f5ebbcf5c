export { ModalDialogConfiguration, type ModalDialogRegistry, type ModalDialogSettings } from './configuration.ts';
export {
  type CloseDetail,
  type CloseReason,
  type DialogDismiss,
  type DialogPlacement,
  ModalDialog,
} from './modal-dialog.ts';
export { type AlertOptions, type ConfirmOptions, IPrompts, type PromptOptions } from './prompts.ts';
export type { AccessibleDialogDom, AccessibleDialogOptions } from './options.ts';
export { AccessibleDialogRenderer } from './renderer.ts';
