import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Polish, model-translated. */
export const pl: Required<Locale> = {
  showOptions: 'Pokaż opcje',
  noResults: 'Brak wyników',
  loadingOptions: 'Wczytywanie opcji…',
  optionsFailed: 'Nie udało się wczytać opcji.',
  resultCount: ({ count }) =>
    plural('pl', count, { one: 'Dostępny # wynik', few: 'Dostępne # wyniki', other: 'Dostępnych # wyników' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('pl', position)} z ${formatNumber('pl', count)}`,
  selectedOption: ({ text }) => `${text}, wybrano`,
  unavailableOption: ({ text }) => `${text}, niedostępne`,

  skipToContent: 'Przejdź do treści głównej',

  errorSummary: ({ count }) =>
    plural('pl', count, { one: 'Wystąpił problem', few: 'Wystąpiły # problemy', other: 'Wystąpiło # problemów' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Wymagane',
  valueMissing: 'Wypełnij to pole.',
  choiceMissing: 'Wybierz opcję.',
  validationFailed: 'Nie udało się sprawdzić formularza. Spróbuj ponownie.',

  workPending: 'Wczytywanie',
  workDone: 'Wczytano',
  workFailed: 'Żądanie nie powiodło się',
  workTimedOut: 'Upłynął limit czasu żądania',
  progressPercent: ({ percent }) => formatPercent('pl', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('pl', percent)}`,
  progressComplete: ({ label }) => `${label}: ukończono`,

  closeDialog: 'Zamknij okno dialogowe',
  promptConfirm: 'OK',
  promptCancel: 'Anuluj',

  navigated: ({ title }) => `Otwarto stronę: ${title}`,
  navigationSlow: 'Wczytywanie strony',
  navigationFailed: 'Nie udało się wczytać strony',

  shortcutsTitle: 'Skróty klawiszowe',
  shortcutsShowHelp: 'Pokaż skróty klawiszowe',
  shortcutsCharacterKeys: 'Używaj skrótów jednoklawiszowych',
  shortcutsChange: 'Zmień',
  shortcutsReset: 'Przywróć domyślne',
  shortcutsResetDone: 'Przywrócono ustawienia domyślne',
  shortcutsOff: 'Wyłączony',
  shortcutsThen: 'potem',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `Naciśnij nowe klawisze dla „${description}” lub Escape, aby anulować`,
  shortcutsChanged: ({ description, keys }) => `„${description}” to teraz ${keys}`,
  shortcutsTaken: ({ keys, description }) => `Skrót ${keys} jest już używany dla „${description}”`,

  toastRegion: 'Powiadomienia',
  toastDismiss: 'Zamknij powiadomienie',
  toastInfo: 'Informacja',
  toastSuccess: 'Sukces',
  toastWarning: 'Ostrzeżenie',
  toastError: 'Błąd',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Naciśnij F6, aby przejść do przycisku „${label}”.`,
};
