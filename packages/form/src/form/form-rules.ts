import type { IValidationController } from '@aurelia/validation-html';
import { withoutTriggers } from '../aurelia-adapter.ts';
import type { Failure, Rules } from '../validation/rules.ts';
import { validateForm } from '../validation/validate-form.ts';

/** The validation controllers of one form, as one. A component inside the form may bring its own. */
export class FormRules {
  private readonly form: HTMLFormElement;
  private readonly onResults: () => void;
  private readonly all = new Set<Rules>();

  constructor(form: HTMLFormElement, onResults: () => void) {
    this.form = form;
    this.onResults = onResults;
  }

  add(rules: Rules): void {
    this.all.add(rules);
    rules.listeners.add(this.onResults);
  }

  clear(): void {
    for (const rules of this.all) rules.listeners.delete(this.onResults);
    this.all.clear();
  }

  async validate(): Promise<void> {
    await Promise.all(this.controllers().map(controller => validateForm(controller, this.form)));
  }

  failures(): Failure[] {
    return [...this.all].flatMap(rules => rules.failuresIn(this.form));
  }

  /** `manual` failures are those that the app gave to `addError`. */
  removeFailures(which: 'all' | 'manual'): void {
    for (const rules of this.all) {
      rules.refresh();
      for (const { result } of rules.failuresIn(this.form)) {
        if (which === 'all' || result.isManual) rules.controller.removeError(result);
      }
    }
  }

  changeUnvalidated(change: () => void): void {
    withoutTriggers(this.controllers(), this.form, change);
  }

  private controllers(): IValidationController[] {
    return [...this.all].map(rules => rules.controller);
  }
}
