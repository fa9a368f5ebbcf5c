import { type Dispose, disposeAll, listen, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { type CustomAttributeStaticAuDefinition, INode } from '@aurelia/runtime-html';
import { parseWork, type Work, WorkTracker } from './work.ts';

/** Blocks a button, and the form that it submits, while its work lasts. Unlike `disabled`, it leaves focus there. */
export class Pending {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-pending',
    bindables: parsedBindables('a11y-pending', { value: parseWork }),
  };

  /** A promise, or a flag that is true while the work lasts. */
  value: Work = true;

  private readonly host = resolve(INode) as HTMLButtonElement;
  private readonly tracker = new WorkTracker(
    () => this.start(),
    () => this.end(),
  );
  /** The last click that got through, until its submit does. */
  private click?: Event;
  private ownAriaDisabled: string | null = null;
  private stopListening?: Dispose;

  attached(): void {
    // In the capture phase, ahead of the app's own listeners.
    this.stopListening = disposeAll(
      listen(this.host, 'click', event => this.onClick(event), true),
      listen(this.host.getRootNode(), 'submit', event => this.onSubmit(event), true),
    );
    this.valueChanged();
  }

  unbinding(): void {
    this.tracker.stop();
    this.stopListening?.();
    this.stopListening = undefined;
    this.click = undefined;
  }

  valueChanged(): void {
    if (this.stopListening) this.tracker.follow(this.value);
  }

  private start(): void {
    this.ownAriaDisabled = this.host.getAttribute('aria-disabled');
    setAttribute(this.host, 'aria-disabled', true);
    setAttribute(this.host, 'data-a11y-pending', '');
  }

  private end(): void {
    setAttribute(this.host, 'aria-disabled', this.ownAriaDisabled);
    setAttribute(this.host, 'data-a11y-pending', null);
  }

  private onClick(event: Event): void {
    if (this.tracker.isBusy) block(event);
    else this.click = event;
  }

  private onSubmit(event: SubmitEvent): void {
    const { host, click } = this;
    if (host.type !== 'submit' || event.target !== host.form) return;
    this.click = undefined;
    const submitter = event.submitter as HTMLButtonElement | null;
    // The click's handler may have started the work, and its own submit is then no repeat.
    const followsClick = submitter === host && !!click && !click.defaultPrevented;
    const closesDialog = submitter !== host && submitter?.formMethod === 'dialog';
    if (this.tracker.isBusy && !followsClick && !closesDialog) block(event);
  }
}

function block(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
