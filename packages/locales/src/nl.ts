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

  calendarPrevious: 'Vorige maand',
  calendarNext: 'Volgende maand',
  calendarMonth: 'Maand',
  calendarYear: 'Jaar',
  calendarRangeBlocked: 'Een periode mag geen niet-beschikbare dagen bevatten.',
  calendarRangeCancelled: 'Selectie geannuleerd',
  calendarSelected: ({ date }) => `${date} geselecteerd`,
  calendarRangeStarted: ({ date }) => `De periode begint op ${date}. Kies het andere uiteinde.`,
  calendarRangeSelected: ({ start, end }) => `${start} tot en met ${end} geselecteerd`,

  comboboxRemove: ({ text }) => `${text} verwijderen`,
  comboboxRemoved: ({ text }) => `${text}, verwijderd`,
  comboboxNoMatch: ({ text }) => `‘${text}’ is geen beschikbare optie. Kies er een uit de lijst of wis de tekst.`,
  comboboxNotAdded: ({ text }) => `‘${text}’ kon niet worden toegevoegd. Wijzig of wis de tekst.`,

  dateChoose: 'Datum kiezen',
  dateStart: 'Begindatum',
  dateEnd: 'Einddatum',
  datePatternDay: 'DD',
  datePatternMonth: 'MM',
  datePatternYear: 'JJJJ',
  dateProblem: ({ cause, example }) => `${cause} Voorbeeld: ${example}`,
  dateUnknownWord: ({ word }) => `‘${word}’ wordt niet herkend.`,
  dateTooLong: 'Deze tekst is te lang.',
  dateAmbiguous: 'Dit kan op meer dan één manier worden gelezen.',
  dateIncomplete: 'Voer één dag, één maand en één jaar in.',
  dateNoSuchMonth: 'Die maand bestaat niet. Controleer de volgorde van dag en maand.',
  dateNoSuchDay: 'Die dag bestaat niet in die maand.',
  dateUnclearYear: 'Schrijf het jaar met vier cijfers.',
  dateYearFirst: 'Schrijf het jaar eerst.',
  dateWrongWeekday: 'De weekdag past niet bij de datum.',
  dateTooEarly: ({ min }) => `Voer ${min} of later in.`,
  dateTooLate: ({ max }) => `Voer ${max} of eerder in.`,
  dateUnavailable: 'Deze datum is niet beschikbaar. Kies een andere.',
  dateRangeReversed: 'De einddatum kan niet voor de begindatum liggen.',
  timeIncomplete: 'Voer een uur in, en twee cijfers voor eventuele minuten.',
  timeNoSuchTime: 'Uren gaan tot en met 23, minuten en seconden tot en met 59.',
  timeWrongPeriod: 'Het uur past niet bij het dagdeel.',
  timeOutside: ({ min, max }) => `Voer een tijd van ${min} tot en met ${max} in.`,

  fileChooseOne: 'Kies een bestand of sleep het hierheen',
  fileChooseMany: 'Kies bestanden of sleep ze hierheen',
  fileRemove: ({ name }) => `${name} verwijderen`,
  fileRemoved: ({ name }) => `${name} verwijderd`,
  fileAdded: ({ name }) => `${name} toegevoegd`,
  filesAdded: ({ count }) => plural('nl', count, { one: '# bestand toegevoegd', other: '# bestanden toegevoegd' }),
  fileIsFolder: ({ name }) => `${name} is een map. Kies de bestanden die erin staan.`,
  fileWrongType: ({ name, types }) => `${name} is niet van een toegestaan type: ${types}.`,
  fileTooLarge: ({ name, size }) => `${name} is te groot. De limiet is ${size}.`,
  fileDuplicate: ({ name }) => `${name} staat al in de lijst.`,
  fileTooMany: ({ name, count }) =>
    `${name} is niet toegevoegd. Het maximale aantal bestanden is ${formatNumber('nl', count)}.`,

  listboxSelected: ({ count }) => `${formatNumber('nl', count)} geselecteerd`,

  breadcrumbsLabel: 'Kruimelpad',
  breadcrumbsUnfold: 'Volledig kruimelpad tonen',
  paginationLabel: 'Paginering',
  paginationPrevious: 'Vorige pagina',
  paginationNext: 'Volgende pagina',
  paginationPage: ({ page }) => `Pagina ${page}`,
  paginationPosition: ({ page, count }) => `Pagina ${page} van ${count}`,

  numberIncrease: 'Verhogen',
  numberDecrease: 'Verlagen',
  numberUnreadable: ({ example }) => `Dit is geen getal. Voer een getal in zoals ${example}.`,
  numberAmbiguous: ({ example }) =>
    `Het scheidingsteken kan decimalen of duizendtallen aangeven. Voer een getal in zoals ${example}.`,
  numberGrouping: ({ example }) =>
    `Een scheidingsteken staat op de verkeerde plaats. Voer een getal in zoals ${example}.`,
  numberLabel: ({ example }) =>
    `Dit veld accepteert die eenheid of dat symbool niet. Voer een getal in zoals ${example}.`,
  numberPrecision: ({ example }) =>
    `Dit getal heeft te veel cijfers om exact te bewaren. Voer een getal in zoals ${example}.`,
  numberTooLong: ({ example }) => `Deze tekst is te lang. Voer een getal in zoals ${example}.`,
  numberBelowMin: ({ min }) => `Voer ${min} of meer in.`,
  numberAboveMax: ({ max }) => `Voer ${max} of minder in.`,

  reorderHandle: ({ text }) => `${text} verplaatsen`,
  reorderHint: 'Druk op de spatiebalk of Enter om op te pakken.',
  reorderHelp:
    'Gebruik de pijltoetsen en daarna de spatiebalk om neer te zetten, of klik op de nieuwe plek. Escape annuleert.',
  reorderLifted: ({ text, position, count }) =>
    `${text} opgepakt, positie ${formatNumber('nl', position)} van ${formatNumber('nl', count)}.`,
  reorderMoved: ({ text, position, count }) =>
    `${text}, positie ${formatNumber('nl', position)} van ${formatNumber('nl', count)}.`,
  reorderDropped: ({ text, position, count }) =>
    `${text} neergezet op positie ${formatNumber('nl', position)} van ${formatNumber('nl', count)}.`,
  reorderCancelled: ({ text, position, count }) =>
    `Verplaatsen geannuleerd. ${text} staat weer op positie ${formatNumber('nl', position)} van ${formatNumber('nl', count)}.`,
  reorderRefused: ({ text, position, count }) =>
    `${text} kan daar niet naartoe en blijft op positie ${formatNumber('nl', position)} van ${formatNumber('nl', count)}.`,
  reorderGone: ({ text }) => `Verplaatsen geannuleerd. ${text} kan niet meer worden verplaatst.`,

  sliderMinimum: 'Laagste waarde',
  sliderMaximum: 'Hoogste waarde',

  tableSelection: 'Selectie',
  tableSelectRow: 'Selecteer',
  tableSelectAll: 'Alle rijen selecteren',
  tableSelectedCount: ({ count }) => plural('nl', count, { one: '# rij geselecteerd', other: '# rijen geselecteerd' }),
  tableSortedAscending: ({ column }) => `Gesorteerd op ${column}, oplopend`,
  tableSortedDescending: ({ column }) => `Gesorteerd op ${column}, aflopend`,
  tableLoading: 'Laden…',
  tableEmpty: 'Geen rijen',
  tableRowCount: ({ count }) => plural('nl', count, { one: '# rij', other: '# rijen' }),
  tableResize: ({ column }) => `Breedte van ${column} wijzigen`,
  tableWidth: ({ width }) => `${formatNumber('nl', width)} pixels breed`,
  tableNarrower: 'Smaller',
  tableWider: 'Breder',
  tableExpand: 'Uitvouwen',
  tableCollapse: 'Samenvouwen',
  tableExpanded: ({ row }) => `${row}, uitgevouwen`,
  tableCollapsed: ({ row }) => `${row}, samengevouwen`,
  tableLoadingChildren: ({ row }) => `${row} laden…`,
  tableChildrenFailed: ({ row }) => `${row} kon niet worden geladen.`,
  tableEditRefused: 'Deze waarde is niet geaccepteerd.',
  tableNotNumber: ({ example }) => `Voer een getal in, bijvoorbeeld ${example}.`,

  treeLoading: ({ text }) => `${text} wordt geladen…`,
  treeLoaded: ({ text, count }) => `${text}: ${plural('nl', count, { one: '# item', other: '# items' })}`,
  treeLoadFailed: ({ text }) => `${text} kon niet worden geladen. Vouw het uit om het opnieuw te proberen.`,
  treeNotLoaded: 'Laden mislukt',
  treeSelectedCount: ({ count }) => `${formatNumber('nl', count)} geselecteerd`,
};
