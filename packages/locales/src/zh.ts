import { formatNumber, formatPercent } from './format.ts';
import type { Locale } from './locale.ts';

/** Simplified Chinese, model-translated. */
export const zh: Required<Locale> = {
  showOptions: '显示选项',
  noResults: '没有结果',
  loadingOptions: '正在加载选项…',
  optionsFailed: '无法加载选项。',
  resultCount: ({ count }) => `有 ${formatNumber('zh', count)} 个结果`,
  optionPosition: ({ text, position, count }) =>
    `${text}，第 ${formatNumber('zh', position)} 项，共 ${formatNumber('zh', count)} 项`,
  selectedOption: ({ text }) => `${text}，已选择`,
  unavailableOption: ({ text }) => `${text}，不可用`,

  skipToContent: '跳到主要内容',

  errorSummary: ({ count }) => `有 ${formatNumber('zh', count)} 个问题`,
  fieldError: ({ label, message }) => `${label}：${message}`,
  groupRequired: '必填',
  valueMissing: '请填写此字段。',
  choiceMissing: '请选择一个选项。',
  validationFailed: '无法检查表单，请重试。',

  workPending: '正在加载',
  workDone: '加载完成',
  workFailed: '请求失败',
  workTimedOut: '请求超时',
  progressPercent: ({ percent }) => formatPercent('zh', percent),
  progressMilestone: ({ label, percent }) => `${label}：${formatPercent('zh', percent)}`,
  progressComplete: ({ label }) => `${label}：已完成`,

  closeDialog: '关闭对话框',
  promptConfirm: '确定',
  promptCancel: '取消',

  navigated: ({ title }) => `已转到${title}`,
  navigationSlow: '正在加载页面',
  navigationFailed: '无法加载页面',

  shortcutsTitle: '键盘快捷键',
  shortcutsShowHelp: '显示键盘快捷键',
  shortcutsCharacterKeys: '使用单键快捷键',
  shortcutsChange: '更改',
  shortcutsReset: '恢复默认设置',
  shortcutsResetDone: '已恢复默认设置',
  shortcutsOff: '已关闭',
  shortcutsThen: '然后',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `请按下用于“${description}”的新按键，或按 Esc 取消`,
  shortcutsChanged: ({ description, keys }) => `“${description}”已改为 ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} 已用于“${description}”`,

  toastRegion: '通知',
  toastDismiss: '关闭通知',
  toastInfo: '信息',
  toastSuccess: '成功',
  toastWarning: '警告',
  toastError: '错误',
  toastWithKind: ({ kind, message }) => `${kind}：${message}`,
  toastActionHint: ({ label }) => `按 F6 转到“${label}”。`,
};
