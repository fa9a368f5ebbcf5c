import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Dutch, model-translated. */
export const nl: Required<Locale> = {
  showOptions: 'Opties tonen',
  noResults: 'Geen resultaten',
  loadingOptions: 'Opties worden geladen…',
  optionsFailed: 'De opties konden niet worden geladen.',
  resultCount: ({ count }) =>
    plural('nl', count, { one: '# resultaat beschikbaar', other: '# resultaten beschikbaar' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('nl', position)} van ${formatNumber('nl', count)}`,
  selectedOption: ({ text }) => `${text}, geselecteerd`,
  unavailableOption: ({ text }) => `${text}, niet beschikbaar`,

  skipToContent: 'Naar de hoofdinhoud',

  errorSummary: ({ count }) => plural('nl', count, { one: 'Er is een probleem', other: 'Er zijn # problemen' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Verplicht',
  valueMissing: 'Vul dit veld in.',
  choiceMissing: 'Kies een optie.',
  validationFailed: 'Het formulier kon niet worden gecontroleerd. Probeer het opnieuw.',

  workPending: 'Bezig met laden',
  workDone: 'Geladen',
  workFailed: 'Het verzoek is mislukt',
  workTimedOut: 'Het verzoek duurde te lang',
  progressPercent: ({ percent }) => formatPercent('nl', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('nl', percent)}`,
  progressComplete: ({ label }) => `${label}: voltooid`,

  closeDialog: 'Dialoogvenster sluiten',
  promptConfirm: 'OK',
  promptCancel: 'Annuleren',

  navigated: ({ title }) => `Naar ${title} gegaan`,
  navigationSlow: 'Pagina wordt geladen',
  navigationFailed: 'De pagina kon niet worden geladen',

  shortcutsTitle: 'Sneltoetsen',
  shortcutsShowHelp: 'Sneltoetsen tonen',
  shortcutsCharacterKeys: 'Sneltoetsen met één toets gebruiken',
  shortcutsChange: 'Wijzigen',
  shortcutsReset: 'Standaardwaarden herstellen',
  shortcutsResetDone: 'Standaardwaarden hersteld',
  shortcutsOff: 'Uit',
  shortcutsThen: 'dan',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `Druk op de nieuwe toetsen voor ‘${description}’, of op Escape om te annuleren`,
  shortcutsChanged: ({ description, keys }) => `‘${description}’ is nu ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} wordt al gebruikt voor ‘${description}’`,

  toastRegion: 'Meldingen',
  toastDismiss: 'Melding sluiten',
  toastInfo: 'Informatie',
  toastSuccess: 'Gelukt',
  toastWarning: 'Waarschuwing',
  toastError: 'Fout',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Druk op F6 voor ‘${label}’.`,
};
