import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Hebrew, model-translated. */
export const he: Required<Locale> = {
  showOptions: 'הצגת האפשרויות',
  noResults: 'אין תוצאות',
  loadingOptions: 'האפשרויות נטענות…',
  optionsFailed: 'לא ניתן לטעון את האפשרויות.',
  resultCount: ({ count }) =>
    plural('he', count, {
      one: 'תוצאה אחת זמינה',
      two: 'שתי תוצאות זמינות',
      other: '# תוצאות זמינות',
    }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('he', position)} מתוך ${formatNumber('he', count)}`,
  selectedOption: ({ text }) => `${text}, נבחר`,
  unavailableOption: ({ text }) => `${text}, לא זמין`,

  skipToContent: 'דילוג לתוכן הראשי',

  errorSummary: ({ count }) =>
    plural('he', count, {
      one: 'יש בעיה אחת',
      two: 'יש שתי בעיות',
      other: 'יש # בעיות',
    }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'חובה',
  valueMissing: 'יש למלא שדה זה.',
  choiceMissing: 'יש לבחור אפשרות.',
  validationFailed: 'לא ניתן לבדוק את הטופס. יש לנסות שוב.',

  workPending: 'בטעינה',
  workDone: 'הטעינה הושלמה',
  workFailed: 'הבקשה נכשלה',
  workTimedOut: 'תם הזמן שהוקצב לבקשה',
  progressPercent: ({ percent }) => formatPercent('he', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('he', percent)}`,
  progressComplete: ({ label }) => `${label}: הושלם`,

  closeDialog: 'סגירת תיבת הדו-שיח',
  promptConfirm: 'אישור',
  promptCancel: 'ביטול',

  navigated: ({ title }) => `עברת אל ${title}`,
  navigationSlow: 'הדף נטען כעת',
  navigationFailed: 'לא ניתן לטעון את הדף',

  shortcutsTitle: 'קיצורי מקשים',
  shortcutsShowHelp: 'הצגת קיצורי המקשים',
  shortcutsCharacterKeys: 'שימוש בקיצורים של מקש יחיד',
  shortcutsChange: 'שינוי',
  shortcutsReset: 'שחזור ברירות המחדל',
  shortcutsResetDone: 'ברירות המחדל שוחזרו',
  shortcutsOff: 'כבוי',
  shortcutsThen: 'ואז',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `יש להקיש על המקשים החדשים עבור "${description}", או על Escape לביטול`,
  shortcutsChanged: ({ description, keys }) => `הקיצור של "${description}" הוא כעת ${keys}`,
  shortcutsTaken: ({ keys, description }) => `הקיצור ${keys} כבר משמש עבור "${description}"`,

  toastRegion: 'התראות',
  toastDismiss: 'סגירת ההתראה',
  toastInfo: 'מידע',
  toastSuccess: 'הצלחה',
  toastWarning: 'אזהרה',
  toastError: 'שגיאה',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `יש להקיש F6 כדי להגיע אל "${label}".`,
};
