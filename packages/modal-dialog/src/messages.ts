const closeDialog = 'Close dialog';

/** The element's share, so that an app with no prompts bundles none of their strings. */
export const frameEnglish: { closeDialog: string } = { closeDialog };

export const english: typeof frameEnglish & { promptConfirm: string; promptCancel: string } = {
  closeDialog,
  promptConfirm: 'OK',
  promptCancel: 'Cancel',
};
