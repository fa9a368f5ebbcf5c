const closeDialog: string = 'Close dialog';

/** The element's share, so that an app with no prompts bundles none of their strings. */
export const frameEnglish: { closeDialog: string } = { closeDialog };

export const english = {
  closeDialog: closeDialog as string,
  promptConfirm: 'OK' as string,
  promptCancel: 'Cancel' as string,
};
