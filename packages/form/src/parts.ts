// What fields, forms and summaries know of each other. None imports another's class.
import type { Dispose } from '@aurelia-a11y/core/internal';
import type { ValidationResult } from '@aurelia/validation';
import type { IValidationController } from '@aurelia/validation-html';
import type { Control } from './controls.ts';

/** What the rules say of one field. */
export interface Verdict {
  failures: Set<ValidationResult>;
  /** The bound elements that have those failures. */
  failedTargets: Set<Element>;
  isRequired: boolean;
}

/** One line of the error summary. */
export interface Problem {
  /** What stays the same while the text changes. */
  key: unknown;
  text: string;
  /** The field, or a control that is in none. An error about the whole form has no element. */
  element?: HTMLElement;
  /** Where the line's link leads. */
  control?: HTMLElement;
  isBlocking: boolean;
}

export interface FieldPart {
  readonly host: HTMLElement;
  readonly form?: FormPart;
  readonly controller?: IValidationController;
  /** The controls that the user sees: one in a field, and any number in a group. */
  readonly controls: Control[];
  /** Those, and the hidden inputs through which a custom control takes part in native validation. */
  readonly members: Control[];
  readonly controlToRepair: Control | undefined;
  readonly spokenLabel: string;
  readonly messages: string[];
  /** Whether it holds up a submit. The server's last answer does not, since only the server can judge again. */
  readonly isBlocking: boolean;
  takeVerdict(verdict: Verdict | undefined): void;
  beginSubmit(): void;
  showNativeErrors(): void;
  reset(): void;
}

export interface FormPart {
  /** The controller that the author named, if any. */
  readonly controller?: IValidationController;
  /** True while errors are about to be presented by a move of focus, so that the fields keep quiet. */
  readonly isReporting: boolean;
  /** Has the summary brought up to date. Naming a repaired field saves a search of the whole form. */
  invalidate(repaired?: Element): void;
  /** Called for an error from the app. True if it answers the last submit. */
  takeAnswer(): boolean;
  addSummary(summary: SummaryPart): Dispose;
}

export interface SummaryPart {
  show(problems: Problem[]): void;
  takeFocus(): Promise<void>;
}
