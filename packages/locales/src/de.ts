import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** German, model-translated. */
export const de: Required<Locale> = {
  showOptions: 'Optionen anzeigen',
  noResults: 'Keine Ergebnisse',
  loadingOptions: 'Optionen werden geladen…',
  optionsFailed: 'Die Optionen konnten nicht geladen werden.',
  resultCount: ({ count }) => plural('de', count, { one: '# Ergebnis verfügbar', other: '# Ergebnisse verfügbar' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('de', position)} von ${formatNumber('de', count)}`,
  selectedOption: ({ text }) => `${text}, ausgewählt`,
  unavailableOption: ({ text }) => `${text}, nicht verfügbar`,

  skipToContent: 'Zum Hauptinhalt springen',

  errorSummary: ({ count }) => plural('de', count, { one: 'Es gibt ein Problem', other: 'Es gibt # Probleme' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Erforderlich',
  valueMissing: 'Füllen Sie dieses Feld aus.',
  choiceMissing: 'Wählen Sie eine Option aus.',
  validationFailed: 'Das Formular konnte nicht geprüft werden. Versuchen Sie es erneut.',

  workPending: 'Wird geladen',
  workDone: 'Geladen',
  workFailed: 'Die Anfrage ist fehlgeschlagen',
  workTimedOut: 'Die Anfrage hat zu lange gedauert',
  progressPercent: ({ percent }) => formatPercent('de', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('de', percent)}`,
  progressComplete: ({ label }) => `${label}: abgeschlossen`,

  closeDialog: 'Dialog schließen',
  promptConfirm: 'OK',
  promptCancel: 'Abbrechen',

  navigated: ({ title }) => `Zu ${title} gewechselt`,
  navigationSlow: 'Seite wird geladen',
  navigationFailed: 'Die Seite konnte nicht geladen werden',

  shortcutsTitle: 'Tastenkürzel',
  shortcutsShowHelp: 'Tastenkürzel anzeigen',
  shortcutsCharacterKeys: 'Kürzel mit einer Taste verwenden',
  shortcutsChange: 'Ändern',
  shortcutsReset: 'Standard wiederherstellen',
  shortcutsResetDone: 'Standard wiederhergestellt',
  shortcutsOff: 'Aus',
  shortcutsThen: 'dann',
  shortcutsControlKey: 'Strg',
  shortcutsShiftKey: 'Umschalt',
  shortcutsRecord: ({ description }) => `Drücken Sie die neuen Tasten für „${description}“ oder Escape zum Abbrechen`,
  shortcutsChanged: ({ description, keys }) => `„${description}“ ist jetzt ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} wird bereits für „${description}“ verwendet`,

  toastRegion: 'Benachrichtigungen',
  toastDismiss: 'Benachrichtigung schließen',
  toastInfo: 'Hinweis',
  toastSuccess: 'Erfolg',
  toastWarning: 'Warnung',
  toastError: 'Fehler',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Mit F6 gelangen Sie zu „${label}“.`,

  calendarPrevious: 'Vorheriger Monat',
  calendarNext: 'Nächster Monat',
  calendarMonth: 'Monat',
  calendarYear: 'Jahr',
  calendarRangeBlocked: 'Ein Zeitraum darf keine nicht verfügbaren Tage enthalten.',
  calendarRangeCancelled: 'Auswahl abgebrochen',
  calendarSelected: ({ date }) => `${date} ausgewählt`,
  calendarRangeStarted: ({ date }) => `Der Zeitraum beginnt am ${date}. Wählen Sie das andere Ende.`,
  calendarRangeSelected: ({ start, end }) => `${start} bis ${end} ausgewählt`,

  comboboxRemove: ({ text }) => `${text} entfernen`,
  comboboxRemoved: ({ text }) => `${text}, entfernt`,
  comboboxNoMatch: ({ text }) =>
    `„${text}“ ist keine verfügbare Option. Wählen Sie eine aus der Liste oder löschen Sie den Text.`,
  comboboxNotAdded: ({ text }) => `„${text}“ konnte nicht hinzugefügt werden. Ändern oder löschen Sie den Text.`,

  dateChoose: 'Datum auswählen',
  dateStart: 'Startdatum',
  dateEnd: 'Enddatum',
  datePatternDay: 'TT',
  datePatternMonth: 'MM',
  datePatternYear: 'JJJJ',
  dateProblem: ({ cause, example }) => `${cause} Beispiel: ${example}`,
  dateUnknownWord: ({ word }) => `„${word}“ wurde nicht erkannt.`,
  dateTooLong: 'Dieser Text ist zu lang.',
  dateAmbiguous: 'Diese Eingabe ist mehrdeutig.',
  dateIncomplete: 'Geben Sie einen Tag, einen Monat und ein Jahr ein.',
  dateNoSuchMonth: 'Diesen Monat gibt es nicht. Prüfen Sie die Reihenfolge von Tag und Monat.',
  dateNoSuchDay: 'Diesen Tag gibt es in dem Monat nicht.',
  dateUnclearYear: 'Schreiben Sie das Jahr mit vier Ziffern.',
  dateYearFirst: 'Schreiben Sie das Jahr zuerst.',
  dateWrongWeekday: 'Der Wochentag passt nicht zum Datum.',
  dateTooEarly: ({ min }) => `Geben Sie ${min} oder später ein.`,
  dateTooLate: ({ max }) => `Geben Sie ${max} oder früher ein.`,
  dateUnavailable: 'Dieses Datum ist nicht verfügbar. Wählen Sie ein anderes.',
  dateRangeReversed: 'Das Enddatum darf nicht vor dem Startdatum liegen.',
  timeIncomplete: 'Geben Sie eine Stunde ein, und Minuten mit zwei Ziffern.',
  timeNoSuchTime: 'Stunden gehen bis 23, Minuten und Sekunden bis 59.',
  timeWrongPeriod: 'Die Stunde passt nicht zur Tageszeit.',
  timeOutside: ({ min, max }) => `Geben Sie eine Uhrzeit von ${min} bis ${max} ein.`,

  fileChooseOne: 'Datei auswählen oder hier ablegen',
  fileChooseMany: 'Dateien auswählen oder hier ablegen',
  fileRemove: ({ name }) => `${name} entfernen`,
  fileRemoved: ({ name }) => `${name} entfernt`,
  fileAdded: ({ name }) => `${name} hinzugefügt`,
  filesAdded: ({ count }) => plural('de', count, { one: '# Datei hinzugefügt', other: '# Dateien hinzugefügt' }),
  fileIsFolder: ({ name }) => `${name} ist ein Ordner. Wählen Sie die Dateien darin aus.`,
  fileWrongType: ({ name, types }) => `${name} hat keinen zulässigen Dateityp: ${types}.`,
  fileTooLarge: ({ name, size }) => `${name} ist zu groß. Erlaubt sind höchstens ${size}.`,
  fileDuplicate: ({ name }) => `${name} ist bereits in der Liste.`,
  fileTooMany: ({ name, count }) =>
    `${name} wurde nicht hinzugefügt. Höchstzahl an Dateien: ${formatNumber('de', count)}.`,

  listboxSelected: ({ count }) => `${formatNumber('de', count)} ausgewählt`,

  breadcrumbsLabel: 'Navigationspfad',
  breadcrumbsUnfold: 'Ganzen Pfad anzeigen',
  paginationLabel: 'Seitennavigation',
  paginationPrevious: 'Vorherige Seite',
  paginationNext: 'Nächste Seite',
  paginationPage: ({ page }) => `Seite ${page}`,
  paginationPosition: ({ page, count }) => `Seite ${page} von ${count}`,

  numberIncrease: 'Erhöhen',
  numberDecrease: 'Verringern',
  numberUnreadable: ({ example }) => `Das ist keine Zahl. Geben Sie eine Zahl wie ${example} ein.`,
  numberAmbiguous: ({ example }) =>
    `Das Trennzeichen kann für Dezimalstellen oder Tausender stehen. Geben Sie eine Zahl wie ${example} ein.`,
  numberGrouping: ({ example }) =>
    `Ein Trennzeichen steht an der falschen Stelle. Geben Sie eine Zahl wie ${example} ein.`,
  numberLabel: ({ example }) =>
    `Diese Einheit oder dieses Zeichen ist hier nicht möglich. Geben Sie eine Zahl wie ${example} ein.`,
  numberPrecision: ({ example }) =>
    `Die Zahl hat zu viele Stellen, um sie genau zu speichern. Geben Sie eine Zahl wie ${example} ein.`,
  numberTooLong: ({ example }) => `Der Text ist zu lang. Geben Sie eine Zahl wie ${example} ein.`,
  numberBelowMin: ({ min }) => `Geben Sie mindestens ${min} ein.`,
  numberAboveMax: ({ max }) => `Geben Sie höchstens ${max} ein.`,

  reorderHandle: ({ text }) => `${text} verschieben`,
  reorderHint: 'Zum Aufnehmen Leertaste oder Eingabetaste drücken.',
  reorderHelp:
    'Mit den Pfeiltasten verschieben und mit der Leertaste ablegen, oder auf die neue Stelle klicken. Escape bricht ab.',
  reorderLifted: ({ text, position, count }) =>
    `${text} aufgenommen, Position ${formatNumber('de', position)} von ${formatNumber('de', count)}.`,
  reorderMoved: ({ text, position, count }) =>
    `${text}, Position ${formatNumber('de', position)} von ${formatNumber('de', count)}.`,
  reorderDropped: ({ text, position, count }) =>
    `${text} an Position ${formatNumber('de', position)} von ${formatNumber('de', count)} abgelegt.`,
  reorderCancelled: ({ text, position, count }) =>
    `Verschieben abgebrochen. ${text} ist wieder an Position ${formatNumber('de', position)} von ${formatNumber('de', count)}.`,
  reorderRefused: ({ text, position, count }) =>
    `${text} kann nicht dorthin verschoben werden und bleibt an Position ${formatNumber('de', position)} von ${formatNumber('de', count)}.`,
  reorderGone: ({ text }) => `Verschieben abgebrochen. ${text} kann nicht mehr verschoben werden.`,

  sliderMinimum: 'Mindestwert',
  sliderMaximum: 'Höchstwert',

  tableSelection: 'Auswahl',
  tableSelectRow: 'Auswählen',
  tableSelectAll: 'Alle Zeilen auswählen',
  tableSelectedCount: ({ count }) => plural('de', count, { one: '# Zeile ausgewählt', other: '# Zeilen ausgewählt' }),
  tableSortedAscending: ({ column }) => `Nach ${column} aufsteigend sortiert`,
  tableSortedDescending: ({ column }) => `Nach ${column} absteigend sortiert`,
  tableLoading: 'Wird geladen…',
  tableEmpty: 'Keine Zeilen',
  tableRowCount: ({ count }) => plural('de', count, { one: '# Zeile', other: '# Zeilen' }),
  tableResize: ({ column }) => `Breite von ${column} ändern`,
  tableWidth: ({ width }) => `${formatNumber('de', width)} Pixel breit`,
  tableNarrower: 'Schmaler',
  tableWider: 'Breiter',
  tableExpand: 'Aufklappen',
  tableCollapse: 'Zuklappen',
  tableExpanded: ({ row }) => `${row}, aufgeklappt`,
  tableCollapsed: ({ row }) => `${row}, zugeklappt`,
  tableLoadingChildren: ({ row }) => `${row} wird geladen…`,
  tableChildrenFailed: ({ row }) => `${row} konnte nicht geladen werden.`,
  tableEditRefused: 'Dieser Wert wurde nicht angenommen.',
  tableNotNumber: ({ example }) => `Geben Sie eine Zahl ein, zum Beispiel ${example}.`,

  treeLoading: ({ text }) => `${text} wird geladen…`,
  treeLoaded: ({ text, count }) => `${text}: ${plural('de', count, { one: '# Element', other: '# Elemente' })}`,
  treeLoadFailed: ({ text }) => `${text} konnte nicht geladen werden. Zum Wiederholen erneut aufklappen.`,
  treeNotLoaded: 'Laden fehlgeschlagen',
  treeSelectedCount: ({ count }) => `${formatNumber('de', count)} ausgewählt`,
};
