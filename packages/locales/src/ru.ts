import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Russian, model-translated. */
export const ru: Required<Locale> = {
  showOptions: 'Показать варианты',
  noResults: 'Ничего не найдено',
  loadingOptions: 'Загрузка вариантов…',
  optionsFailed: 'Не удалось загрузить варианты.',
  resultCount: ({ count }) =>
    plural('ru', count, { one: 'Доступен # результат', few: 'Доступно # результата', other: 'Доступно # результатов' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('ru', position)} из ${formatNumber('ru', count)}`,
  selectedOption: ({ text }) => `${text}, выбрано`,
  unavailableOption: ({ text }) => `${text}, недоступно`,

  skipToContent: 'Перейти к основному содержимому',

  errorSummary: ({ count }) =>
    plural('ru', count, { one: 'Обнаружена # ошибка', few: 'Обнаружены # ошибки', other: 'Обнаружено # ошибок' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Обязательно',
  valueMissing: 'Заполните это поле.',
  choiceMissing: 'Выберите вариант.',
  validationFailed: 'Не удалось проверить форму. Повторите попытку.',

  workPending: 'Загрузка',
  workDone: 'Загружено',
  workFailed: 'Не удалось выполнить запрос',
  workTimedOut: 'Время ожидания запроса истекло',
  progressPercent: ({ percent }) => formatPercent('ru', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('ru', percent)}`,
  progressComplete: ({ label }) => `${label}: завершено`,

  closeDialog: 'Закрыть диалоговое окно',
  promptConfirm: 'ОК',
  promptCancel: 'Отмена',

  navigated: ({ title }) => `Открыта страница: ${title}`,
  navigationSlow: 'Загрузка страницы',
  navigationFailed: 'Не удалось загрузить страницу',

  shortcutsTitle: 'Сочетания клавиш',
  shortcutsShowHelp: 'Показать сочетания клавиш',
  shortcutsCharacterKeys: 'Использовать команды из одной клавиши',
  shortcutsChange: 'Изменить',
  shortcutsReset: 'Вернуть настройки по умолчанию',
  shortcutsResetDone: 'Настройки по умолчанию восстановлены',
  shortcutsOff: 'Отключено',
  shortcutsThen: 'затем',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `Нажмите новые клавиши для действия «${description}» или Escape для отмены`,
  shortcutsChanged: ({ description, keys }) => `Для действия «${description}» назначено ${keys}`,
  shortcutsTaken: ({ keys, description }) => `Сочетание ${keys} уже используется для действия «${description}»`,

  toastRegion: 'Уведомления',
  toastDismiss: 'Закрыть уведомление',
  toastInfo: 'Информация',
  toastSuccess: 'Успешно',
  toastWarning: 'Предупреждение',
  toastError: 'Ошибка',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Нажмите F6, чтобы перейти к кнопке «${label}».`,

  calendarPrevious: 'Предыдущий месяц',
  calendarNext: 'Следующий месяц',
  calendarMonth: 'Месяц',
  calendarYear: 'Год',
  calendarRangeBlocked: 'Период не может включать недоступные дни.',
  calendarRangeCancelled: 'Выбор отменён',
  calendarSelected: ({ date }) => `Выбрано: ${date}`,
  calendarRangeStarted: ({ date }) => `Начало периода: ${date} Выберите вторую границу.`,
  calendarRangeSelected: ({ start, end }) => `Выбран период. Начало: ${start}, конец: ${end}`,

  carouselRole: 'карусель',
  carouselSlideRole: 'слайд',
  carouselSlides: 'Слайды',
  carouselPrevious: 'Предыдущий слайд',
  carouselNext: 'Следующий слайд',
  carouselPause: 'Приостановить смену слайдов',
  carouselPlay: 'Запустить смену слайдов',
  carouselPosition: ({ position, count }) => `${formatNumber('ru', position)} из ${formatNumber('ru', count)}`,

  comboboxRemove: ({ text }) => `Удалить ${text}`,
  comboboxRemoved: ({ text }) => `${text}, удалено`,
  comboboxNoMatch: ({ text }) =>
    `«${text}» нет среди доступных вариантов. Выберите вариант из списка или удалите текст.`,
  comboboxNotAdded: ({ text }) => `Не удалось добавить «${text}». Измените или удалите текст.`,

  dateChoose: 'Выбрать дату',
  dateStart: 'Дата начала',
  dateEnd: 'Дата окончания',
  datePatternDay: 'ДД',
  datePatternMonth: 'ММ',
  datePatternYear: 'ГГГГ',
  dateProblem: ({ cause, example }) => `${cause} Пример: ${example}`,
  dateUnknownWord: ({ word }) => `Не удалось распознать «${word}».`,
  dateTooLong: 'Этот текст слишком длинный.',
  dateAmbiguous: 'Это можно прочитать по-разному.',
  dateIncomplete: 'Введите один день, один месяц и один год.',
  dateNoSuchMonth: 'Такого месяца нет. Проверьте порядок дня и месяца.',
  dateNoSuchDay: 'В этом месяце нет такого дня.',
  dateUnclearYear: 'Укажите год четырьмя цифрами.',
  dateYearFirst: 'Сначала укажите год.',
  dateWrongWeekday: 'День недели не совпадает с датой.',
  dateTooEarly: ({ min }) => `Введите значение не раньше ${min}.`,
  dateTooLate: ({ max }) => `Введите значение не позже ${max}.`,
  dateUnavailable: 'Эта дата недоступна. Выберите другую.',
  dateRangeReversed: 'Дата окончания не может быть раньше даты начала.',
  timeIncomplete: 'Введите час, а минуты, если они есть, двумя цифрами.',
  timeNoSuchTime: 'Часы могут быть до 23, а минуты и секунды до 59.',
  timeWrongPeriod: 'Час не соответствует времени суток.',
  timeOutside: ({ min, max }) => `Введите время с ${min} до ${max}.`,

  paletteLabel: 'Команды',
  paletteSearch: 'Поиск команд',
  paletteLoading: 'Загрузка команд…',
  paletteFailed: 'Не удалось загрузить команды.',
  paletteRetry: 'Повторить',

  feedRetry: 'Повторить',
  feedMore: 'Загрузить ещё',
  feedLoading: 'Загрузка…',
  feedFailed: 'Не удалось загрузить.',
  feedEnd: 'Больше записей нет',
  feedNothingNew: 'Ничего нового',
  feedLoaded: ({ count }) =>
    plural('ru', count, { one: 'Загружена # запись', few: 'Загружены # записи', other: 'Загружено # записей' }),

  fileChooseOne: 'Выберите файл или перетащите его сюда',
  fileChooseMany: 'Выберите файлы или перетащите их сюда',
  fileRemove: ({ name }) => `Удалить ${name}`,
  fileRemoved: ({ name }) => `Файл ${name} удалён`,
  fileAdded: ({ name }) => `Файл ${name} добавлен`,
  filesAdded: ({ count }) =>
    plural('ru', count, { one: 'Добавлен # файл', few: 'Добавлено # файла', other: 'Добавлено # файлов' }),
  fileIsFolder: ({ name }) => `${name} — это папка. Выберите файлы внутри неё.`,
  fileWrongType: ({ name, types }) => `Файл ${name} не относится к допустимым типам: ${types}.`,
  fileTooLarge: ({ name, size }) => `Файл ${name} слишком большой. Максимальный размер: ${size}.`,
  fileDuplicate: ({ name }) => `Файл ${name} уже есть в списке.`,
  fileTooMany: ({ name, count }) =>
    `Файл ${name} не добавлен. Максимальное число файлов: ${formatNumber('ru', count)}.`,

  listboxSelected: ({ count }) => `Выбрано: ${formatNumber('ru', count)}`,

  breadcrumbsLabel: 'Навигационная цепочка',
  breadcrumbsUnfold: 'Показать весь путь',
  paginationLabel: 'Навигация по страницам',
  paginationPrevious: 'Предыдущая страница',
  paginationNext: 'Следующая страница',
  paginationPage: ({ page }) => `Страница ${page}`,
  paginationPosition: ({ page, count }) => `Страница ${page} из ${count}`,

  numberIncrease: 'Увеличить',
  numberDecrease: 'Уменьшить',
  numberUnreadable: ({ example }) => `Это не число. Введите число, например ${example}.`,
  numberAmbiguous: ({ example }) =>
    `Разделитель может обозначать дробную часть или тысячи. Введите число, например ${example}.`,
  numberGrouping: ({ example }) => `Разделитель стоит не на своём месте. Введите число, например ${example}.`,
  numberLabel: ({ example }) => `Это поле не принимает такую единицу или символ. Введите число, например ${example}.`,
  numberPrecision: ({ example }) =>
    `Слишком много цифр, чтобы сохранить число точно. Введите число, например ${example}.`,
  numberTooLong: ({ example }) => `Текст слишком длинный. Введите число, например ${example}.`,
  numberBelowMin: ({ min }) => `Введите не меньше ${min}.`,
  numberAboveMax: ({ max }) => `Введите не больше ${max}.`,

  reorderHandle: ({ text }) => `Переместить: ${text}`,
  reorderHint: 'Нажмите пробел или Enter, чтобы взять элемент.',
  reorderHelp:
    'Перемещайте стрелками и нажмите пробел, чтобы отпустить, или щёлкните новое место. Escape отменяет перемещение.',
  reorderLifted: ({ text, position, count }) =>
    `Взят элемент ${text}, позиция ${formatNumber('ru', position)} из ${formatNumber('ru', count)}.`,
  reorderMoved: ({ text, position, count }) =>
    `${text}, позиция ${formatNumber('ru', position)} из ${formatNumber('ru', count)}.`,
  reorderDropped: ({ text, position, count }) =>
    `Элемент ${text} помещён на позицию ${formatNumber('ru', position)} из ${formatNumber('ru', count)}.`,
  reorderCancelled: ({ text, position, count }) =>
    `Перемещение отменено. Элемент ${text} снова на позиции ${formatNumber('ru', position)} из ${formatNumber('ru', count)}.`,
  reorderRefused: ({ text, position, count }) =>
    `Элемент ${text} нельзя туда переместить, он остаётся на позиции ${formatNumber('ru', position)} из ${formatNumber('ru', count)}.`,
  reorderGone: ({ text }) => `Перемещение отменено. Элемент ${text} больше нельзя переместить.`,

  sliderMinimum: 'Минимум',
  sliderMaximum: 'Максимум',

  splitterSmaller: 'Уменьшить',
  splitterLarger: 'Увеличить',
  splitterCollapse: 'Свернуть',
  splitterExpand: 'Развернуть',

  tableSelection: 'Выбор',
  tableSelectRow: 'Выбрать',
  tableSelectAll: 'Выбрать все строки',
  tableSelectedCount: ({ count }) =>
    plural('ru', count, { one: 'Выбрана # строка', few: 'Выбрано # строки', other: 'Выбрано # строк' }),
  tableSortedAscending: ({ column }) => `Сортировка по столбцу «${column}» по возрастанию`,
  tableSortedDescending: ({ column }) => `Сортировка по столбцу «${column}» по убыванию`,
  tableLoading: 'Загрузка…',
  tableEmpty: 'Нет строк',
  tableRowCount: ({ count }) => plural('ru', count, { one: '# строка', few: '# строки', other: '# строк' }),
  tableResize: ({ column }) => `Изменить ширину столбца «${column}»`,
  tableWidth: ({ width }) => `Ширина в пикселях: ${formatNumber('ru', width)}`,
  tableNarrower: 'Сузить',
  tableWider: 'Расширить',
  tableExpand: 'Развернуть',
  tableCollapse: 'Свернуть',
  tableExpanded: ({ row }) => `${row}, развёрнуто`,
  tableCollapsed: ({ row }) => `${row}, свёрнуто`,
  tableLoadingChildren: ({ row }) => `Загрузка: ${row}…`,
  tableChildrenFailed: ({ row }) => `Не удалось загрузить: ${row}.`,
  tableEditRefused: 'Это значение не принято.',
  tableNotNumber: ({ example }) => `Введите число, например ${example}.`,

  treeLoading: ({ text }) => `Загрузка: ${text}…`,
  treeLoaded: ({ text, count }) =>
    `${text}: ${plural('ru', count, { one: '# элемент', few: '# элемента', other: '# элементов' })}`,
  treeLoadFailed: ({ text }) => `Не удалось загрузить: ${text}. Разверните, чтобы повторить попытку.`,
  treeNotLoaded: 'Не удалось загрузить',
  treeSelectedCount: ({ count }) => `Выбрано: ${formatNumber('ru', count)}`,
};
