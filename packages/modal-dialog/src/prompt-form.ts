import type { english } from './messages.ts';

export type PromptKind = 'alert' | 'confirm' | 'prompt';

export interface Question {
  kind: PromptKind;
  title: string | undefined;
  destructive: boolean;
  label: string;
  value: string;
  confirmLabel: string;
  cancelLabel: string;
}

/** The content of a dialog that `IPrompts` opens. */
export class PromptForm {
  readonly text: typeof english;
  readonly question: Question;
  field?: HTMLInputElement;

  private wasSelected = false;

  constructor(text: typeof english, question: Question) {
    this.text = text;
    this.question = question;
  }

  /** A selector for the control that takes focus first. */
  get firstControl(): string {
    if (this.question.kind === 'prompt') return 'input';
    return this.question.destructive ? 'button' : '[type=submit]';
  }

  selectOnce(): void {
    if (!this.wasSelected) this.field?.select();
    this.wasSelected = true;
  }
}
