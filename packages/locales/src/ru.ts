import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Russian, model-translated. */
export const ru: Locale = {
  showOptions: 'Показать варианты',
  noResults: 'Ничего не найдено',
  loadingOptions: 'Загрузка вариантов…',
  optionsFailed: 'Не удалось загрузить варианты.',
  resultCount: ({ count }) => plural('ru', count, { one: 'Доступен # результат', few: 'Доступно # результата', other: 'Доступно # результатов' }),
  optionPosition: ({ text, position, count }) => `${text}, ${formatNumber('ru', position)} из ${formatNumber('ru', count)}`,
  selectedOption: ({ text }) => `${text}, выбрано`,
  unavailableOption: ({ text }) => `${text}, недоступно`,

  skipToContent: 'Перейти к основному содержимому',

  errorSummary: ({ count }) => plural('ru', count, { one: 'Обнаружена # ошибка', few: 'Обнаружены # ошибки', other: 'Обнаружено # ошибок' }),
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

  toastRegion: 'Уведомления',
  toastDismiss: 'Закрыть уведомление',
  toastInfo: 'Информация',
  toastSuccess: 'Успешно',
  toastWarning: 'Предупреждение',
  toastError: 'Ошибка',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Нажмите F6, чтобы перейти к кнопке «${label}».`,
};
