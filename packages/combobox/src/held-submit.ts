import { type Dispose, listen } from '@aurelia-a11y/core/internal';

/** Keeps a control's form from being submitted until `stop`, since it would send a value that the text does not show. */
export class HeldSubmit {
  readonly stop: Dispose;

  private held?: { form: HTMLFormElement; submitter: HTMLElement | null };

  constructor(control: HTMLInputElement | HTMLButtonElement) {
    const hold = (event: SubmitEvent): void => {
      const { form } = control;
      if (!form || event.target !== form) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      this.held = { form, submitter: event.submitter };
    };
    this.stop = listen(control.getRootNode(), 'submit', hold, true);
  }

  /** Submits the form, if the user tried to meanwhile. */
  replay(): void {
    if (!this.held) return;
    const { form, submitter } = this.held;
    form.requestSubmit(submitter?.isConnected ? submitter : undefined);
  }
}
