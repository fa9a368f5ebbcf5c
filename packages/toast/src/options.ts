import { asKeyword, asNumber, asText } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

export type ToastKind = 'info' | 'success' | 'warning' | 'error';

export interface ToastAction {
  label: string;
  run(): unknown;
}

export interface ToastOptions {
  message: string;
  /** Sets the icon, and the word that is spoken before the message. The default is `info`. */
  kind?: ToastKind;
  /** A button. A toast that has one stays until it is dismissed. */
  action?: ToastAction | null;
  /** Milliseconds on screen. With `0` or `Infinity` it stays until it is dismissed. */
  duration?: number;
}

export type Content = ToastOptions & { kind: ToastKind };

function readAction(input: unknown): ToastAction | undefined {
  const { label, run } = input as Partial<ToastAction>;
  return label && typeof label === 'string' && typeof run === 'function' ? (input as ToastAction) : undefined;
}

export function parseOptions({ message, kind, action, duration }: Partial<ToastOptions>): Content {
  return {
    message: asText()(message, 'message of a toast'),
    kind: asKeyword(['info', 'success', 'warning', 'error'], 'info')(kind, 'kind of a toast'),
    action: createParser('{ label, run }', readAction)(action, 'action of a toast'),
    duration: asNumber()(duration, 'duration of a toast'),
  };
}
