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

  // calendar
  calendarPrevious?: string;
  calendarNext?: string;
  calendarMonth?: string;
  calendarYear?: string;
  calendarRangeBlocked?: string;
  calendarRangeCancelled?: string;
  calendarSelected?: (details: { date: string }) => string;
  calendarRangeStarted?: (details: { date: string }) => string;
  calendarRangeSelected?: (details: { start: string; end: string }) => string;

  // carousel
  carouselRole?: string;
  carouselSlideRole?: string;
  carouselSlides?: string;
  carouselPrevious?: string;
  carouselNext?: string;
  carouselPause?: string;
  carouselPlay?: string;
  carouselPosition?: (details: { position: number; count: number }) => string;

  // combobox
  comboboxRemove?: (details: { text: string }) => string;
  comboboxRemoved?: (details: { text: string }) => string;
  comboboxNoMatch?: (details: { text: string }) => string;
  comboboxNotAdded?: (details: { text: string }) => string;

  // date
  dateChoose?: string;
  dateStart?: string;
  dateEnd?: string;
  datePatternDay?: string;
  datePatternMonth?: string;
  datePatternYear?: string;
  dateProblem?: (details: { cause: string; example: string }) => string;
  dateUnknownWord?: (details: { word: string }) => string;
  dateTooLong?: string;
  dateAmbiguous?: string;
  dateIncomplete?: string;
  dateNoSuchMonth?: string;
  dateNoSuchDay?: string;
  dateUnclearYear?: string;
  dateYearFirst?: string;
  dateWrongWeekday?: string;
  dateTooEarly?: (details: { min: string }) => string;
  dateTooLate?: (details: { max: string }) => string;
  dateUnavailable?: string;
  dateRangeReversed?: string;
  timeIncomplete?: string;
  timeNoSuchTime?: string;
  timeWrongPeriod?: string;
  timeOutside?: (details: { min: string; max: string }) => string;

  // command-palette
  paletteLabel?: string;
  paletteSearch?: string;
  paletteLoading?: string;
  paletteFailed?: string;
  paletteRetry?: string;

  // feed
  feedRetry?: string;
  feedMore?: string;
  feedLoading?: string;
  feedFailed?: string;
  feedEnd?: string;
  feedNothingNew?: string;
  feedLoaded?: (details: { count: number }) => string;

  // file-drop
  fileChooseOne?: string;
  fileChooseMany?: string;
  fileRemove?: (details: { name: string }) => string;
  fileRemoved?: (details: { name: string }) => string;
  fileAdded?: (details: { name: string }) => string;
  filesAdded?: (details: { count: number }) => string;
  fileIsFolder?: (details: { name: string }) => string;
  fileWrongType?: (details: { name: string; types: string }) => string;
  fileTooLarge?: (details: { name: string; size: string }) => string;
  fileDuplicate?: (details: { name: string }) => string;
  fileTooMany?: (details: { name: string; count: number }) => string;

  // listbox
  listboxSelected?: (details: { count: number }) => string;

  // navigation
  breadcrumbsLabel?: string;
  breadcrumbsUnfold?: string;
  paginationLabel?: string;
  paginationPrevious?: string;
  paginationNext?: string;
  paginationPage?: (details: { page: string }) => string;
  paginationPosition?: (details: { page: string; count: string }) => string;

  // number-field
  numberIncrease?: string;
  numberDecrease?: string;
  numberUnreadable?: (details: { example: string }) => string;
  numberAmbiguous?: (details: { example: string }) => string;
  numberGrouping?: (details: { example: string }) => string;
  numberLabel?: (details: { example: string }) => string;
  numberPrecision?: (details: { example: string }) => string;
  numberTooLong?: (details: { example: string }) => string;
  numberBelowMin?: (details: { min: string }) => string;
  numberAboveMax?: (details: { max: string }) => string;

  // reorder
  reorderHandle?: (details: { text: string }) => string;
  reorderHint?: string;
  reorderHelp?: string;
  reorderLifted?: (details: { text: string; position: number; count: number }) => string;
  reorderMoved?: (details: { text: string; position: number; count: number }) => string;
  reorderDropped?: (details: { text: string; position: number; count: number }) => string;
  reorderCancelled?: (details: { text: string; position: number; count: number }) => string;
  reorderRefused?: (details: { text: string; position: number; count: number }) => string;
  reorderGone?: (details: { text: string }) => string;

  // slider
  sliderMinimum?: string;
  sliderMaximum?: string;

  // splitter
  splitterSmaller?: string;
  splitterLarger?: string;
  splitterCollapse?: string;
  splitterExpand?: string;

  // table
  tableSelection?: string;
  tableSelectRow?: string;
  tableSelectAll?: string;
  tableSelectedCount?: (details: { count: number }) => string;
  tableSortedAscending?: (details: { column: string }) => string;
  tableSortedDescending?: (details: { column: string }) => string;
  tableLoading?: string;
  tableEmpty?: string;
  tableRowCount?: (details: { count: number }) => string;
  tableResize?: (details: { column: string }) => string;
  tableWidth?: (details: { width: number }) => string;
  tableNarrower?: string;
  tableWider?: string;
  tableExpand?: string;
  tableCollapse?: string;
  tableExpanded?: (details: { row: string }) => string;
  tableCollapsed?: (details: { row: string }) => string;
  tableLoadingChildren?: (details: { row: string }) => string;
  tableChildrenFailed?: (details: { row: string }) => string;
  tableEditRefused?: string;
  tableNotNumber?: (details: { example: string }) => string;

  // tree
  treeLoading?: (details: { text: string }) => string;
  treeLoaded?: (details: { text: string; count: number }) => string;
  treeLoadFailed?: (details: { text: string }) => string;
  treeNotLoaded?: string;
  treeSelectedCount?: (details: { count: number }) => string;
};
