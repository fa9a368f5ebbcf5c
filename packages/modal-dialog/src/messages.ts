export const english = {
  closeDialog: 'Close dialog' as string,
  promptConfirm: 'OK' as string,
  promptCancel: 'Cancel' as string,
};
