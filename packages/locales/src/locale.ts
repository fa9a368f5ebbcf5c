/**
 * Every built-in string, by the package that holds its English text.
 * A new key must be optional, so that an app's own locale goes on compiling.
 */
export type Locale = {
  // combobox
  showOptions: string;
  noResults: string;
  loadingOptions: string;
  optionsFailed: string;
  resultCount: (details: { count: number }) => string;
  optionPosition: (details: { text: string; position: number; count: number }) => string;
  selectedOption: (details: { text: string }) => string;
  unavailableOption: (details: { text: string }) => string;

  // focus
  skipToContent: string;

  // form
  errorSummary: (details: { count: number }) => string;
  fieldError: (details: { label: string; message: string }) => string;
  groupRequired: string;
  valueMissing: string;
  choiceMissing: string;
  validationFailed: string;

  // loading
  workPending: string;
  workDone: string;
  workFailed: string;
  workTimedOut: string;
  progressPercent: (details: { percent: number }) => string;
  progressMilestone: (details: { label: string; percent: number }) => string;
  progressComplete: (details: { label: string }) => string;

  // modal-dialog
  closeDialog: string;
  promptConfirm: string;
  promptCancel: string;

  // router
  navigated: (details: { title: string }) => string;
  navigationSlow: string;
  navigationFailed: string;

  // shortcuts
  shortcutsTitle: string;
  shortcutsShowHelp: string;
  shortcutsCharacterKeys: string;
  shortcutsChange: string;
  shortcutsReset: string;
  shortcutsResetDone: string;
  shortcutsOff: string;
  shortcutsThen: string;
  shortcutsControlKey: string;
  shortcutsShiftKey: string;
  shortcutsRecord: (details: { description: string }) => string;
  shortcutsChanged: (details: { description: string; keys: string }) => string;
  shortcutsTaken: (details: { description: string; keys: string }) => string;

  // toast
  toastRegion: string;
  toastDismiss: string;
  toastInfo: string;
  toastSuccess: string;
  toastWarning: string;
  toastError: string;
  toastWithKind: (details: { kind: string; message: string }) => string;
  toastActionHint: (details: { label: string }) => string;
};
