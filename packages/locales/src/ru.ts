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
};
