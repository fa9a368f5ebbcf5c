import { formatNumber, formatPercent } from './format.ts';
import type { Locale } from './locale.ts';

/** Korean, model-translated. */
export const ko: Required<Locale> = {
  showOptions: '옵션 표시',
  noResults: '결과 없음',
  loadingOptions: '옵션을 불러오는 중…',
  optionsFailed: '옵션을 불러올 수 없습니다.',
  resultCount: ({ count }) => `결과 ${formatNumber('ko', count)}개가 있습니다`,
  optionPosition: ({ text, count, position }) =>
    `${text}, ${formatNumber('ko', count)}개 중 ${formatNumber('ko', position)}번째`,
  selectedOption: ({ text }) => `${text}, 선택됨`,
  unavailableOption: ({ text }) => `${text}, 사용할 수 없음`,

  skipToContent: '본문으로 건너뛰기',

  errorSummary: ({ count }) => `문제가 ${formatNumber('ko', count)}개 있습니다`,
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: '필수',
  valueMissing: '이 항목을 입력하세요.',
  choiceMissing: '옵션을 선택하세요.',
  validationFailed: '양식을 확인할 수 없습니다. 다시 시도하세요.',

  workPending: '불러오는 중',
  workDone: '불러오기 완료',
  workFailed: '요청에 실패했습니다',
  workTimedOut: '요청 시간이 초과되었습니다',
  progressPercent: ({ percent }) => formatPercent('ko', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('ko', percent)}`,
  progressComplete: ({ label }) => `${label}: 완료`,

  closeDialog: '대화상자 닫기',
  promptConfirm: '확인',
  promptCancel: '취소',

  navigated: ({ title }) => `${title} 페이지로 이동했습니다`,
  navigationSlow: '페이지를 불러오는 중',
  navigationFailed: '페이지를 불러올 수 없습니다',

  shortcutsTitle: '키보드 단축키',
  shortcutsShowHelp: '키보드 단축키 표시',
  shortcutsCharacterKeys: '단일 키 단축키 사용',
  shortcutsChange: '변경',
  shortcutsReset: '기본값 복원',
  shortcutsResetDone: '기본값을 복원했습니다',
  shortcutsOff: '꺼짐',
  shortcutsThen: '다음에',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `“${description}”에 사용할 새 키를 누르세요. 취소하려면 Esc 키를 누르세요`,
  shortcutsChanged: ({ description, keys }) => `“${description}”의 새 단축키: ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} 키는 이미 “${description}”에 사용 중입니다`,

  toastRegion: '알림',
  toastDismiss: '알림 닫기',
  toastInfo: '정보',
  toastSuccess: '성공',
  toastWarning: '경고',
  toastError: '오류',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `F6 키를 누르면 ${label} 버튼으로 이동합니다.`,
};
