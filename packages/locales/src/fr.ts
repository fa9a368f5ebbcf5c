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
};
