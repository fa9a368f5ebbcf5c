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

  calendarPrevious: 'Poprzedni miesiąc',
  calendarNext: 'Następny miesiąc',
  calendarMonth: 'Miesiąc',
  calendarYear: 'Rok',
  calendarRangeBlocked: 'Zakres nie może obejmować niedostępnych dni.',
  calendarRangeCancelled: 'Anulowano wybór',
  calendarSelected: ({ date }) => `Wybrano: ${date}`,
  calendarRangeStarted: ({ date }) => `Początek zakresu: ${date}. Wybierz jego drugi koniec.`,
  calendarRangeSelected: ({ start, end }) => `Wybrano zakres. Początek: ${start}, koniec: ${end}`,

  carouselRole: 'karuzela',
  carouselSlideRole: 'slajd',
  carouselSlides: 'Slajdy',
  carouselPrevious: 'Poprzedni slajd',
  carouselNext: 'Następny slajd',
  carouselPause: 'Wstrzymaj przewijanie',
  carouselPlay: 'Rozpocznij przewijanie',
  carouselPosition: ({ position, count }) => `${formatNumber('pl', position)} z ${formatNumber('pl', count)}`,

  comboboxRemove: ({ text }) => `Usuń ${text}`,
  comboboxRemoved: ({ text }) => `${text}, usunięto`,
  comboboxNoMatch: ({ text }) => `„${text}” nie jest dostępną opcją. Wybierz opcję z listy lub usuń tekst.`,
  comboboxNotAdded: ({ text }) => `Nie udało się dodać „${text}”. Zmień lub usuń tekst.`,

  dateChoose: 'Wybierz datę',
  dateStart: 'Data początkowa',
  dateEnd: 'Data końcowa',
  datePatternDay: 'DD',
  datePatternMonth: 'MM',
  datePatternYear: 'RRRR',
  dateProblem: ({ cause, example }) => `${cause} Przykład: ${example}`,
  dateUnknownWord: ({ word }) => `Nie rozpoznano „${word}”.`,
  dateTooLong: 'Ten tekst jest za długi.',
  dateAmbiguous: 'Można to odczytać na więcej niż jeden sposób.',
  dateIncomplete: 'Wpisz jeden dzień, jeden miesiąc i jeden rok.',
  dateNoSuchMonth: 'Nie ma takiego miesiąca. Sprawdź kolejność dnia i miesiąca.',
  dateNoSuchDay: 'W tym miesiącu nie ma takiego dnia.',
  dateUnclearYear: 'Wpisz rok czterema cyframi.',
  dateYearFirst: 'Wpisz najpierw rok.',
  dateWrongWeekday: 'Dzień tygodnia nie zgadza się z datą.',
  dateTooEarly: ({ min }) => `Wpisz ${min} lub później.`,
  dateTooLate: ({ max }) => `Wpisz ${max} lub wcześniej.`,
  dateUnavailable: 'Ta data jest niedostępna. Wybierz inną.',
  dateRangeReversed: 'Data końcowa nie może być wcześniejsza niż początkowa.',
  timeIncomplete: 'Wpisz godzinę, a ewentualne minuty dwiema cyframi.',
  timeNoSuchTime: 'Godziny kończą się na 23, a minuty i sekundy na 59.',
  timeWrongPeriod: 'Godzina nie zgadza się z porą dnia.',
  timeOutside: ({ min, max }) => `Wpisz godzinę od ${min} do ${max}.`,

  paletteLabel: 'Polecenia',
  paletteSearch: 'Szukaj poleceń',
  paletteLoading: 'Wczytywanie poleceń…',
  paletteFailed: 'Nie udało się wczytać poleceń.',
  paletteRetry: 'Spróbuj ponownie',

  feedRetry: 'Spróbuj ponownie',
  feedMore: 'Wczytaj więcej',
  feedLoading: 'Wczytywanie…',
  feedFailed: 'Wczytywanie nie powiodło się.',
  feedEnd: 'Nie ma więcej artykułów',
  feedNothingNew: 'Nic nowego',
  feedLoaded: ({ count }) =>
    plural('pl', count, { one: 'Wczytano # artykuł', few: 'Wczytano # artykuły', other: 'Wczytano # artykułów' }),

  fileChooseOne: 'Wybierz plik lub upuść go tutaj',
  fileChooseMany: 'Wybierz pliki lub upuść je tutaj',
  fileRemove: ({ name }) => `Usuń ${name}`,
  fileRemoved: ({ name }) => `Usunięto ${name}`,
  fileAdded: ({ name }) => `Dodano ${name}`,
  filesAdded: ({ count }) =>
    plural('pl', count, { one: 'Dodano # plik', few: 'Dodano # pliki', other: 'Dodano # plików' }),
  fileIsFolder: ({ name }) => `${name} to folder. Wybierz znajdujące się w nim pliki.`,
  fileWrongType: ({ name, types }) => `Plik ${name} nie jest dozwolonego typu: ${types}.`,
  fileTooLarge: ({ name, size }) => `Plik ${name} jest za duży. Limit to ${size}.`,
  fileDuplicate: ({ name }) => `Plik ${name} jest już na liście.`,
  fileTooMany: ({ name, count }) =>
    `Nie dodano pliku ${name}. Maksymalna liczba plików to ${formatNumber('pl', count)}.`,

  listboxSelected: ({ count }) => `Wybrano: ${formatNumber('pl', count)}`,

  breadcrumbsLabel: 'Ścieżka nawigacji',
  breadcrumbsUnfold: 'Pokaż całą ścieżkę',
  paginationLabel: 'Stronicowanie',
  paginationPrevious: 'Poprzednia strona',
  paginationNext: 'Następna strona',
  paginationPage: ({ page }) => `Strona ${page}`,
  paginationPosition: ({ page, count }) => `Strona ${page} z ${count}`,

  numberIncrease: 'Zwiększ',
  numberDecrease: 'Zmniejsz',
  numberUnreadable: ({ example }) => `To nie jest liczba. Wpisz liczbę, na przykład ${example}.`,
  numberAmbiguous: ({ example }) =>
    `Separator może oznaczać część dziesiętną lub tysiące. Wpisz liczbę, na przykład ${example}.`,
  numberGrouping: ({ example }) => `Separator jest w niewłaściwym miejscu. Wpisz liczbę, na przykład ${example}.`,
  numberLabel: ({ example }) =>
    `To pole nie przyjmuje tej jednostki ani tego symbolu. Wpisz liczbę, na przykład ${example}.`,
  numberPrecision: ({ example }) =>
    `Liczba ma zbyt wiele cyfr, aby zapisać ją dokładnie. Wpisz liczbę, na przykład ${example}.`,
  numberTooLong: ({ example }) => `Tekst jest za długi. Wpisz liczbę, na przykład ${example}.`,
  numberBelowMin: ({ min }) => `Wpisz co najmniej ${min}.`,
  numberAboveMax: ({ max }) => `Wpisz co najwyżej ${max}.`,

  reorderHandle: ({ text }) => `Zmień kolejność: ${text}`,
  reorderHint: 'Naciśnij spację lub Enter, aby podnieść.',
  reorderHelp: 'Użyj strzałek, a potem spacji, aby upuścić, lub kliknij nowe miejsce. Escape anuluje.',
  reorderLifted: ({ text, position, count }) =>
    `Podniesiono: ${text}, pozycja ${formatNumber('pl', position)} z ${formatNumber('pl', count)}.`,
  reorderMoved: ({ text, position, count }) =>
    `${text}, pozycja ${formatNumber('pl', position)} z ${formatNumber('pl', count)}.`,
  reorderDropped: ({ text, position, count }) =>
    `Upuszczono: ${text}, pozycja ${formatNumber('pl', position)} z ${formatNumber('pl', count)}.`,
  reorderCancelled: ({ text, position, count }) =>
    `Anulowano przenoszenie. ${text} wraca na pozycję ${formatNumber('pl', position)} z ${formatNumber('pl', count)}.`,
  reorderRefused: ({ text, position, count }) =>
    `Nie można tam przenieść elementu ${text}. Pozostaje na pozycji ${formatNumber('pl', position)} z ${formatNumber('pl', count)}.`,
  reorderGone: ({ text }) => `Anulowano przenoszenie. Nie można już przenieść elementu ${text}.`,

  sliderMinimum: 'Wartość minimalna',
  sliderMaximum: 'Wartość maksymalna',

  splitterSmaller: 'Zmniejsz',
  splitterLarger: 'Powiększ',
  splitterCollapse: 'Zwiń',
  splitterExpand: 'Rozwiń',

  tableSelection: 'Zaznaczenie',
  tableSelectRow: 'Zaznacz',
  tableSelectAll: 'Zaznacz wszystkie wiersze',
  tableSelectedCount: ({ count }) =>
    plural('pl', count, { one: 'Zaznaczono # wiersz', few: 'Zaznaczono # wiersze', other: 'Zaznaczono # wierszy' }),
  tableSortedAscending: ({ column }) => `Posortowano rosnąco według kolumny ${column}`,
  tableSortedDescending: ({ column }) => `Posortowano malejąco według kolumny ${column}`,
  tableLoading: 'Wczytywanie…',
  tableEmpty: 'Brak wierszy',
  tableRowCount: ({ count }) => plural('pl', count, { one: '# wiersz', few: '# wiersze', other: '# wierszy' }),
  tableResize: ({ column }) => `Zmień szerokość kolumny ${column}`,
  tableWidth: ({ width }) => `Szerokość w pikselach: ${formatNumber('pl', width)}`,
  tableNarrower: 'Zwęź',
  tableWider: 'Poszerz',
  tableExpand: 'Rozwiń',
  tableCollapse: 'Zwiń',
  tableExpanded: ({ row }) => `${row}, rozwinięto`,
  tableCollapsed: ({ row }) => `${row}, zwinięto`,
  tableLoadingChildren: ({ row }) => `Wczytywanie: ${row}…`,
  tableChildrenFailed: ({ row }) => `Nie udało się wczytać: ${row}.`,
  tableEditRefused: 'Ta wartość nie została przyjęta.',
  tableNotNumber: ({ example }) => `Wpisz liczbę, na przykład ${example}.`,

  treeLoading: ({ text }) => `Wczytywanie: ${text}…`,
  treeLoaded: ({ text, count }) =>
    `${text}: ${plural('pl', count, { one: '# element', few: '# elementy', other: '# elementów' })}`,
  treeLoadFailed: ({ text }) => `Nie udało się wczytać: ${text}. Rozwiń, aby spróbować ponownie.`,
  treeNotLoaded: 'Nie udało się wczytać',
  treeSelectedCount: ({ count }) => `Zaznaczono: ${formatNumber('pl', count)}`,
};
