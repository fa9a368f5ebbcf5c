export const english = {
  toastRegion: 'Notifications' as string,
  toastDismiss: 'Dismiss notification' as string,
  toastInfo: 'Information' as string,
  toastSuccess: 'Success' as string,
  toastWarning: 'Warning' as string,
  toastError: 'Error' as string,
  toastWithKind: ({ kind, message }: { kind: string; message: string }): string => `${kind}: ${message}`,
  toastActionHint: ({ label }: { label: string }): string => `Press F6 for ${label}.`,
};
