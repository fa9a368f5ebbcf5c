import { formatNumber, formatPercent } from './format.ts';
import type { Locale } from './locale.ts';

/** Japanese, model-translated. */
export const ja: Required<Locale> = {
  showOptions: '選択肢を表示',
  noResults: '結果がありません',
  loadingOptions: '選択肢を読み込んでいます…',
  optionsFailed: '選択肢を読み込めませんでした。',
  resultCount: ({ count }) => `${formatNumber('ja', count)}件の結果があります`,
  optionPosition: ({ text, count, position }) =>
    `${text}、${formatNumber('ja', count)}件中${formatNumber('ja', position)}件目`,
  selectedOption: ({ text }) => `${text}、選択済み`,
  unavailableOption: ({ text }) => `${text}、選択不可`,

  skipToContent: 'メインコンテンツへスキップ',

  errorSummary: ({ count }) => `${formatNumber('ja', count)}件の問題があります`,
  fieldError: ({ label, message }) => `${label}：${message}`,
  groupRequired: '必須',
  valueMissing: 'この項目を入力してください。',
  choiceMissing: 'いずれかを選択してください。',
  validationFailed: 'フォームを確認できませんでした。もう一度お試しください。',

  workPending: '読み込み中',
  workDone: '読み込みが完了しました',
  workFailed: 'リクエストに失敗しました',
  workTimedOut: 'リクエストがタイムアウトしました',
  progressPercent: ({ percent }) => formatPercent('ja', percent),
  progressMilestone: ({ label, percent }) => `${label}：${formatPercent('ja', percent)}`,
  progressComplete: ({ label }) => `${label}：完了`,

  closeDialog: 'ダイアログを閉じる',
  promptConfirm: 'OK',
  promptCancel: 'キャンセル',

  navigated: ({ title }) => `${title}に移動しました`,
  navigationSlow: 'ページを読み込んでいます',
  navigationFailed: 'ページを読み込めませんでした',

  shortcutsTitle: 'キーボードショートカット',
  shortcutsShowHelp: 'キーボードショートカットを表示',
  shortcutsCharacterKeys: '単一キーのショートカットを使用する',
  shortcutsChange: '変更',
  shortcutsReset: '初期設定に戻す',
  shortcutsResetDone: '初期設定に戻しました',
  shortcutsOff: 'オフ',
  shortcutsThen: 'の次に',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `「${description}」の新しいキーを押してください。Escキーでキャンセルします`,
  shortcutsChanged: ({ description, keys }) => `「${description}」を${keys}に変更しました`,
  shortcutsTaken: ({ keys, description }) => `${keys}はすでに「${description}」で使用されています`,

  toastRegion: '通知',
  toastDismiss: '通知を閉じる',
  toastInfo: '情報',
  toastSuccess: '成功',
  toastWarning: '警告',
  toastError: 'エラー',
  toastWithKind: ({ kind, message }) => `${kind}：${message}`,
  toastActionHint: ({ label }) => `F6キーで「${label}」に移動します。`,
};
