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
};
