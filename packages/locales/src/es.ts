import { formatNumber, formatPercent, plural } from './format.ts';
import type { Locale } from './locale.ts';

/** Spanish, model-translated. */
export const es: Required<Locale> = {
  showOptions: 'Mostrar las opciones',
  noResults: 'No hay resultados',
  loadingOptions: 'Cargando las opciones…',
  optionsFailed: 'No se han podido cargar las opciones.',
  resultCount: ({ count }) => plural('es', count, { one: '# resultado disponible', other: '# resultados disponibles' }),
  optionPosition: ({ text, position, count }) =>
    `${text}, ${formatNumber('es', position)} de ${formatNumber('es', count)}`,
  selectedOption: ({ text }) => `${text}, seleccionado`,
  unavailableOption: ({ text }) => `${text}, no disponible`,

  skipToContent: 'Saltar al contenido principal',

  errorSummary: ({ count }) => plural('es', count, { one: 'Hay un problema', other: 'Hay # problemas' }),
  fieldError: ({ label, message }) => `${label}: ${message}`,
  groupRequired: 'Obligatorio',
  valueMissing: 'Rellene este campo.',
  choiceMissing: 'Elija una opción.',
  validationFailed: 'No se ha podido comprobar el formulario. Inténtelo de nuevo.',

  workPending: 'Cargando',
  workDone: 'Carga completada',
  workFailed: 'La solicitud ha fallado',
  workTimedOut: 'Se ha agotado el tiempo de espera de la solicitud',
  progressPercent: ({ percent }) => formatPercent('es', percent),
  progressMilestone: ({ label, percent }) => `${label}: ${formatPercent('es', percent)}`,
  progressComplete: ({ label }) => `${label}: completado`,

  closeDialog: 'Cerrar el cuadro de diálogo',
  promptConfirm: 'Aceptar',
  promptCancel: 'Cancelar',

  navigated: ({ title }) => `Se ha abierto la página ${title}`,
  navigationSlow: 'Cargando la página',
  navigationFailed: 'No se ha podido cargar la página',

  shortcutsTitle: 'Atajos de teclado',
  shortcutsShowHelp: 'Mostrar los atajos de teclado',
  shortcutsCharacterKeys: 'Usar atajos de una sola tecla',
  shortcutsChange: 'Cambiar',
  shortcutsReset: 'Restaurar los valores predeterminados',
  shortcutsResetDone: 'Valores predeterminados restaurados',
  shortcutsOff: 'Desactivado',
  shortcutsThen: 'y luego',
  shortcutsControlKey: 'Ctrl',
  shortcutsShiftKey: 'Mayús',
  shortcutsRecord: ({ description }) => `Pulse las nuevas teclas para «${description}», o Escape para cancelar`,
  shortcutsChanged: ({ description, keys }) => `«${description}» ahora es ${keys}`,
  shortcutsTaken: ({ keys, description }) => `${keys} ya se usa para «${description}»`,

  toastRegion: 'Notificaciones',
  toastDismiss: 'Descartar la notificación',
  toastInfo: 'Información',
  toastSuccess: 'Éxito',
  toastWarning: 'Advertencia',
  toastError: 'Error',
  toastWithKind: ({ kind, message }) => `${kind}: ${message}`,
  toastActionHint: ({ label }) => `Pulse F6 para ir a «${label}».`,
};
