import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Arabic, model-translated. */
export const ar: Required<Locale> = {
  showOptions: 'إظهار الخيارات',
  noResults: 'لا توجد نتائج',
  loadingOptions: 'جارٍ تحميل الخيارات…',
  optionsFailed: 'تعذّر تحميل الخيارات.',
  resultCount: ({ count }) =>
    plural('ar', count, {
      zero: 'لا توجد نتائج',
      one: 'تتوفر نتيجة واحدة',
      two: 'تتوفر نتيجتان',
      few: 'تتوفر # نتائج',
      other: 'تتوفر # نتيجة',
    }),
  optionPosition: ({ text, position, count }) =>
    `${text}، ${formatNumber('ar', position)} من ${formatNumber('ar', count)}`,
  selectedOption: ({ text }) => `${text}، محدد`,
  unavailableOption: ({ text }) => `${text}، غير متاح`,

  skipToContent: 'الانتقال إلى المحتوى الرئيسي',

  errorSummary: ({ count }) =>
    plural('ar', count, {
      zero: 'لا توجد مشكلات',
      one: 'توجد مشكلة واحدة',
      two: 'توجد مشكلتان',
      few: 'توجد # مشكلات',
      other: 'توجد # مشكلة',
    }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'مطلوب',
  valueMissing: 'يُرجى ملء هذا الحقل.',
  choiceMissing: 'يُرجى تحديد خيار.',
  validationFailed: 'تعذّر التحقق من النموذج. يُرجى المحاولة مرة أخرى.',

  workPending: 'جارٍ التحميل',
  workDone: 'تم التحميل',
  workFailed: 'فشل الطلب',
  workTimedOut: 'انتهت مهلة الطلب',
  progressPercent: ({ percent }) => formatPercent('ar', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('ar', percent)}`,
  progressComplete: ({ label }) => `${label}: اكتمل`,

  closeDialog: 'إغلاق مربع الحوار',
  promptConfirm: 'موافق',
  promptCancel: 'إلغاء',

  navigated: ({ title }) => `تم الانتقال إلى ${title}`,
  navigationSlow: 'جارٍ تحميل الصفحة',
  navigationFailed: 'تعذّر تحميل الصفحة',

  shortcutsTitle: 'اختصارات لوحة المفاتيح',
  shortcutsShowHelp: 'إظهار اختصارات لوحة المفاتيح',
  shortcutsCharacterKeys: 'استخدام اختصارات المفتاح الواحد',
  shortcutsChange: 'تغيير',
  shortcutsReset: 'استعادة الإعدادات الافتراضية',
  shortcutsResetDone: 'تمت استعادة الإعدادات الافتراضية',
  shortcutsOff: 'متوقف',
  shortcutsThen: 'ثم',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `اضغط على المفاتيح الجديدة للإجراء «${description}»، أو على Escape للإلغاء`,
  shortcutsChanged: ({ description, keys }) => `أصبح اختصار «${description}» هو ${keys}`,
  shortcutsTaken: ({ keys, description }) => `الاختصار ${keys} مستخدم بالفعل للإجراء «${description}»`,

  toastRegion: 'الإشعارات',
  toastDismiss: 'إغلاق الإشعار',
  toastInfo: 'معلومات',
  toastSuccess: 'نجاح',
  toastWarning: 'تحذير',
  toastError: 'خطأ',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `اضغط على F6 للوصول إلى «${label}».`,
};
