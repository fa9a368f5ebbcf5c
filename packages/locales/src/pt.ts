import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Brazilian Portuguese, model-translated. */
export const pt: Required<Locale> = {
  showOptions: 'Mostrar as opções',
  noResults: 'Nenhum resultado',
  loadingOptions: 'Carregando as opções…',
  optionsFailed: 'Não foi possível carregar as opções.',
  resultCount: ({ count }) => plural('pt', count, { one: '# resultado disponível', other: '# resultados disponíveis' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('pt', position)} de ${formatNumber('pt', count)}`,
  selectedOption: ({ text }) => `${text}, selecionado`,
  unavailableOption: ({ text }) => `${text}, indisponível`,

  skipToContent: 'Ir para o conteúdo principal',

  errorSummary: ({ count }) => plural('pt', count, { one: 'Há # problema', other: 'Há # problemas' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Obrigatório',
  valueMissing: 'Preencha este campo.',
  choiceMissing: 'Escolha uma opção.',
  validationFailed: 'Não foi possível verificar o formulário. Tente novamente.',

  workPending: 'Carregando',
  workDone: 'Carregamento concluído',
  workFailed: 'A solicitação falhou',
  workTimedOut: 'O tempo limite da solicitação se esgotou',
  progressPercent: ({ percent }) => formatPercent('pt', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('pt', percent)}`,
  progressComplete: ({ label }) => `${label}: concluído`,

  closeDialog: 'Fechar a caixa de diálogo',
  promptConfirm: 'OK',
  promptCancel: 'Cancelar',

  navigated: ({ title }) => `Página aberta: ${title}`,
  navigationSlow: 'Carregando a página',
  navigationFailed: 'Não foi possível carregar a página',

  shortcutsTitle: 'Atalhos de teclado',
  shortcutsShowHelp: 'Mostrar os atalhos de teclado',
  shortcutsCharacterKeys: 'Usar atalhos de uma só tecla',
  shortcutsChange: 'Alterar',
  shortcutsReset: 'Restaurar os padrões',
  shortcutsResetDone: 'Padrões restaurados',
  shortcutsOff: 'Desativado',
  shortcutsThen: 'depois',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Shift',
  shortcutsRecord: ({ description }) => `Pressione as novas teclas para “${description}”, ou Esc para cancelar`,
  shortcutsChanged: ({ description, keys }) => `“${description}” agora é ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} já é usado para “${description}”`,

  toastRegion: 'Notificações',
  toastDismiss: 'Fechar a notificação',
  toastInfo: 'Informação',
  toastSuccess: 'Sucesso',
  toastWarning: 'Aviso',
  toastError: 'Erro',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Pressione F6 para ir para “${label}”.`,
};
