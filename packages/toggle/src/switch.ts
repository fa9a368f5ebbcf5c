import { watchAttributes } from '@aurelia-a11y/control/internal';
import { type Dispose, disposeAll, listen, matches, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { verifyCheckbox } from './checkbox.ts';

/** Gives a native checkbox the role and look of a switch, and makes its `readonly` attribute work. */
export class Switch {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-switch' };

  private readonly host = resolveHost() as HTMLInputElement;
  private stop?: Dispose;

  attached(): void {
    const { host } = this;
    if (!verifyCheckbox(host, 'a11y-switch')) return;
    host.setAttribute('role', 'switch');
    host.classList.add('a11y-switch');
    if (host.readOnly) this.showReadonly();
    this.stop = disposeAll(
      watchAttributes([host], ['readonly'], () => this.showReadonly()),
      listen(host, 'click', event => this.refuseIfReadonly(event)),
    );
  }

  detaching(): void {
    this.stop?.();
    if (this.host.readOnly) setAttribute(this.host, 'aria-readonly', null);
  }

  private showReadonly(): void {
    setAttribute(this.host, 'aria-readonly', this.host.readOnly || null);
  }

  /** Browsers ignore `readonly` on a checkbox. Space and a press on the label arrive as clicks too. */
  private refuseIfReadonly(event: Event): void {
    if (matches(this.host, '[readonly],[aria-readonly=true]')) event.preventDefault();
  }
}
