import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** French, model-translated. */
export const fr: Required<Locale> = {
  showOptions: 'Afficher les options',
  noResults: 'Aucun résultat',
  loadingOptions: 'Chargement des options…',
  optionsFailed: 'Impossible de charger les options.',
  resultCount: ({ count }) => plural('fr', count, { one: '# résultat disponible', other: '# résultats disponibles' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}`,
  selectedOption: ({ text }) => `${text}, sélectionné`,
  unavailableOption: ({ text }) => `${text}, indisponible`,

  skipToContent: 'Aller au contenu principal',

  errorSummary: ({ count }) => plural('fr', count, { one: 'Il y a # problème', other: 'Il y a # problèmes' }),
  fieldError: ({ label, message }) => `${label}\u00a0: ${message}`,
  groupRequired: 'Obligatoire',
  valueMissing: 'Remplissez ce champ.',
  choiceMissing: 'Choisissez une option.',
  validationFailed: 'Impossible de vérifier le formulaire. Réessayez.',

  workPending: 'Chargement en cours',
  workDone: 'Chargement terminé',
  workFailed: 'La requête a échoué',
  workTimedOut: 'La requête a expiré',
  progressPercent: ({ percent }) => formatPercent('fr', percent),
  progressMilestone: ({ label, percent }) => `${label}\u00a0: ${formatPercent('fr', percent)}`,
  progressComplete: ({ label }) => `${label}\u00a0: terminé`,

  closeDialog: 'Fermer la boîte de dialogue',
  promptConfirm: 'OK',
  promptCancel: 'Annuler',

  navigated: ({ title }) => `Page ouverte\u00a0: ${title}`,
  navigationSlow: 'Chargement de la page',
  navigationFailed: 'Impossible de charger la page',

  shortcutsTitle: 'Raccourcis clavier',
  shortcutsShowHelp: 'Afficher les raccourcis clavier',
  shortcutsCharacterKeys: 'Utiliser les raccourcis à une seule touche',
  shortcutsChange: 'Modifier',
  shortcutsReset: 'Rétablir les valeurs par défaut',
  shortcutsResetDone: 'Valeurs par défaut rétablies',
  shortcutsOff: 'Désactivé',
  shortcutsThen: 'puis',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Maj',
  shortcutsRecord: ({ description }) =>
    `Appuyez sur les nouvelles touches pour «\u00a0${description}\u00a0», ou sur Échap pour annuler`,
  shortcutsChanged: ({ description, keys }) => `Le raccourci de «\u00a0${description}\u00a0» est maintenant ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} est déjà utilisé pour «\u00a0${description}\u00a0»`,

  toastRegion: 'Notifications',
  toastDismiss: 'Fermer la notification',
  toastInfo: 'Information',
  toastSuccess: 'Succès',
  toastWarning: 'Avertissement',
  toastError: 'Erreur',
  toastWithKind: ({ kind, message }) => `${kind}\u00a0: ${message}`,
  toastActionHint: ({ label }) => `Appuyez sur F6 pour accéder à «\u00a0${label}\u00a0».`,

  calendarPrevious: 'Mois précédent',
  calendarNext: 'Mois suivant',
  calendarMonth: 'Mois',
  calendarYear: 'Année',
  calendarRangeBlocked: 'Une période ne peut pas contenir de jours indisponibles.',
  calendarRangeCancelled: 'Sélection annulée',
  calendarSelected: ({ date }) => `${date} sélectionné`,
  calendarRangeStarted: ({ date }) => `La période commence le ${date}. Choisissez son autre extrémité.`,
  calendarRangeSelected: ({ start, end }) => `Période du ${start} au ${end} sélectionnée`,

  comboboxRemove: ({ text }) => `Retirer ${text}`,
  comboboxRemoved: ({ text }) => `${text}, retiré`,
  comboboxNoMatch: ({ text }) =>
    `«\u00a0${text}\u00a0» n’est pas une option disponible. Choisissez-en une dans la liste ou effacez le texte.`,
  comboboxNotAdded: ({ text }) => `Impossible d’ajouter «\u00a0${text}\u00a0». Modifiez ou effacez le texte.`,

  dateChoose: 'Choisir une date',
  dateStart: 'Date de début',
  dateEnd: 'Date de fin',
  datePatternDay: 'JJ',
  datePatternMonth: 'MM',
  datePatternYear: 'AAAA',
  dateProblem: ({ cause, example }) => `${cause} Exemple\u00a0: ${example}`,
  dateUnknownWord: ({ word }) => `«\u00a0${word}\u00a0» n’est pas reconnu.`,
  dateTooLong: 'Ce texte est trop long.',
  dateAmbiguous: 'Cette saisie peut se lire de plusieurs façons.',
  dateIncomplete: 'Saisissez un jour, un mois et une année.',
  dateNoSuchMonth: 'Ce mois n’existe pas. Vérifiez l’ordre du jour et du mois.',
  dateNoSuchDay: 'Ce jour n’existe pas dans ce mois.',
  dateUnclearYear: 'Écrivez l’année avec quatre chiffres.',
  dateYearFirst: 'Écrivez l’année en premier.',
  dateWrongWeekday: 'Le jour de la semaine ne correspond pas à la date.',
  dateTooEarly: ({ min }) => `Saisissez ${min} ou plus tard.`,
  dateTooLate: ({ max }) => `Saisissez ${max} ou plus tôt.`,
  dateUnavailable: 'Cette date n’est pas disponible. Choisissez-en une autre.',
  dateRangeReversed: 'La date de fin ne peut pas précéder la date de début.',
  timeIncomplete: 'Saisissez une heure, et deux chiffres pour les minutes éventuelles.',
  timeNoSuchTime: 'Les heures vont jusqu’à 23, les minutes et les secondes jusqu’à 59.',
  timeWrongPeriod: 'L’heure ne correspond pas au moment de la journée.',
  timeOutside: ({ min, max }) => `Saisissez une heure entre ${min} et ${max}.`,

  fileChooseOne: 'Choisissez un fichier ou déposez-le ici',
  fileChooseMany: 'Choisissez des fichiers ou déposez-les ici',
  fileRemove: ({ name }) => `Retirer ${name}`,
  fileRemoved: ({ name }) => `${name} retiré`,
  fileAdded: ({ name }) => `${name} ajouté`,
  filesAdded: ({ count }) => plural('fr', count, { one: '# fichier ajouté', other: '# fichiers ajoutés' }),
  fileIsFolder: ({ name }) => `${name} est un dossier. Choisissez les fichiers qu’il contient.`,
  fileWrongType: ({ name, types }) => `${name} n’est pas d’un type accepté (${types}).`,
  fileTooLarge: ({ name, size }) => `${name} est trop volumineux. La limite est de ${size}.`,
  fileDuplicate: ({ name }) => `${name} figure déjà dans la liste.`,
  fileTooMany: ({ name, count }) =>
    `${name} n’a pas été ajouté. Le nombre maximal de fichiers est ${formatNumber('fr', count)}.`,

  listboxSelected: ({ count }) => plural('fr', count, { one: '# sélectionné', other: '# sélectionnés' }),

  breadcrumbsLabel: 'Fil d’Ariane',
  breadcrumbsUnfold: 'Afficher tout le fil d’Ariane',
  paginationLabel: 'Pagination',
  paginationPrevious: 'Page précédente',
  paginationNext: 'Page suivante',
  paginationPage: ({ page }) => `Page ${page}`,
  paginationPosition: ({ page, count }) => `Page ${page} sur ${count}`,

  numberIncrease: 'Augmenter',
  numberDecrease: 'Diminuer',
  numberUnreadable: ({ example }) => `Ceci n’est pas un nombre. Saisissez un nombre tel que ${example}.`,
  numberAmbiguous: ({ example }) =>
    `Le séparateur peut indiquer des décimales ou des milliers. Saisissez un nombre tel que ${example}.`,
  numberGrouping: ({ example }) => `Un séparateur est mal placé. Saisissez un nombre tel que ${example}.`,
  numberLabel: ({ example }) =>
    `Ce champ n’accepte pas cette unité ou ce symbole. Saisissez un nombre tel que ${example}.`,
  numberPrecision: ({ example }) =>
    `Ce nombre a trop de chiffres pour être conservé exactement. Saisissez un nombre tel que ${example}.`,
  numberTooLong: ({ example }) => `Ce texte est trop long. Saisissez un nombre tel que ${example}.`,
  numberBelowMin: ({ min }) => `Saisissez au moins ${min}.`,
  numberAboveMax: ({ max }) => `Saisissez au plus ${max}.`,

  reorderHandle: ({ text }) => `Déplacer ${text}`,
  reorderHint: 'Appuyez sur Espace ou Entrée pour saisir l’élément.',
  reorderHelp: 'Utilisez les flèches, puis Espace pour déposer, ou cliquez sur le nouvel emplacement. Échap annule.',
  reorderLifted: ({ text, position, count }) =>
    `Élément ${text} saisi, position ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}.`,
  reorderMoved: ({ text, position, count }) =>
    `${text}, position ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}.`,
  reorderDropped: ({ text, position, count }) =>
    `Élément ${text} déposé en position ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}.`,
  reorderCancelled: ({ text, position, count }) =>
    `Déplacement annulé. ${text} est de retour en position ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}.`,
  reorderRefused: ({ text, position, count }) =>
    `${text} ne peut pas aller à cet endroit et reste en position ${formatNumber('fr', position)} sur ${formatNumber('fr', count)}.`,
  reorderGone: ({ text }) => `Déplacement annulé. Il n’est plus possible de déplacer ${text}.`,

  sliderMinimum: 'Valeur minimale',
  sliderMaximum: 'Valeur maximale',

  tableSelection: 'Sélection',
  tableSelectRow: 'Sélectionner',
  tableSelectAll: 'Sélectionner toutes les lignes',
  tableSelectedCount: ({ count }) =>
    plural('fr', count, { one: '# ligne sélectionnée', other: '# lignes sélectionnées' }),
  tableSortedAscending: ({ column }) => `Trié par ${column}, ordre croissant`,
  tableSortedDescending: ({ column }) => `Trié par ${column}, ordre décroissant`,
  tableLoading: 'Chargement…',
  tableEmpty: 'Aucune ligne',
  tableRowCount: ({ count }) => plural('fr', count, { one: '# ligne', other: '# lignes' }),
  tableResize: ({ column }) => `Redimensionner ${column}`,
  tableWidth: ({ width }) => `${formatNumber('fr', width)} pixels de large`,
  tableNarrower: 'Plus étroite',
  tableWider: 'Plus large',
  tableExpand: 'Développer',
  tableCollapse: 'Réduire',
  tableExpanded: ({ row }) => `${row}, développée`,
  tableCollapsed: ({ row }) => `${row}, réduite`,
  tableLoadingChildren: ({ row }) => `Chargement de ${row}…`,
  tableChildrenFailed: ({ row }) => `Impossible de charger ${row}.`,
  tableEditRefused: 'Cette valeur n’a pas été acceptée.',
  tableNotNumber: ({ example }) => `Saisissez un nombre, par exemple ${example}.`,

  treeLoading: ({ text }) => `Chargement de ${text}…`,
  treeLoaded: ({ text, count }) => `${text}\u00a0: ${plural('fr', count, { one: '# élément', other: '# éléments' })}`,
  treeLoadFailed: ({ text }) => `Impossible de charger ${text}. Développez cet élément pour réessayer.`,
  treeNotLoaded: 'Chargement impossible',
  treeSelectedCount: ({ count }) => plural('fr', count, { one: '# sélectionné', other: '# sélectionnés' }),
};
