import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Italian, model-translated. */
export const it: Required<Locale> = {
  showOptions: 'Mostra le opzioni',
  noResults: 'Nessun risultato',
  loadingOptions: 'Caricamento delle opzioni…',
  optionsFailed: 'Impossibile caricare le opzioni.',
  resultCount: ({ count }) => plural('it', count, { one: '# risultato disponibile', other: '# risultati disponibili' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('it', position)} di ${formatNumber('it', count)}`,
  selectedOption: ({ text }) => `${text}, selezionato`,
  unavailableOption: ({ text }) => `${text}, non disponibile`,

  skipToContent: 'Vai al contenuto principale',

  errorSummary: ({ count }) => plural('it', count, { one: 'C’è un problema', other: 'Ci sono # problemi' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Obbligatorio',
  valueMissing: 'Compila questo campo.',
  choiceMissing: 'Scegli un’opzione.',
  validationFailed: 'Impossibile verificare il modulo. Riprova.',

  workPending: 'Caricamento in corso',
  workDone: 'Caricamento completato',
  workFailed: 'La richiesta non è riuscita',
  workTimedOut: 'La richiesta è scaduta',
  progressPercent: ({ percent }) => formatPercent('it', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('it', percent)}`,
  progressComplete: ({ label }) => `${label}: completato`,

  closeDialog: 'Chiudi la finestra di dialogo',
  promptConfirm: 'OK',
  promptCancel: 'Annulla',

  navigated: ({ title }) => `Pagina aperta: ${title}`,
  navigationSlow: 'Caricamento della pagina',
  navigationFailed: 'Impossibile caricare la pagina',

  shortcutsTitle: 'Scorciatoie da tastiera',
  shortcutsShowHelp: 'Mostra le scorciatoie da tastiera',
  shortcutsCharacterKeys: 'Usa le scorciatoie a tasto singolo',
  shortcutsChange: 'Modifica',
  shortcutsReset: 'Ripristina i valori predefiniti',
  shortcutsResetDone: 'Valori predefiniti ripristinati',
  shortcutsOff: 'Disattivata',
  shortcutsThen: 'poi',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Maiusc',
  shortcutsRecord: ({ description }) => `Premi i nuovi tasti per «${description}», oppure Esc per annullare`,
  shortcutsChanged: ({ description, keys }) => `«${description}» ora è ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} è già in uso per «${description}»`,

  toastRegion: 'Notifiche',
  toastDismiss: 'Chiudi la notifica',
  toastInfo: 'Informazione',
  toastSuccess: 'Operazione riuscita',
  toastWarning: 'Avviso',
  toastError: 'Errore',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Premi F6 per andare a «${label}».`,
};
