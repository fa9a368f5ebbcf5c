import { activeElement, asFlag, contains } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  listen,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition, ICustomAttributeController } from '@aurelia/runtime-html';
import { guardFocus } from '../rescue/guard-focus.ts';
import { focusInto } from '../navigation/tab-stops.ts';
import { whenShown } from '../focusing/when-shown.ts';

/** Binds a flag to whether focus is on, or within, the element. */
export class Focus {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-focus',
    bindables: parsedBindables('a11y-focus', { value: asFlag() }, 'value'),
  };

  /** True focuses the element once it is shown, and false blurs it. */
  value?: boolean;

  declare private readonly $controller: ICustomAttributeController;
  private readonly host = resolveHost();
  private stopListening?: Dispose;
  private stopWaiting?: Dispose;

  attached(): void {
    const { host } = this;
    this.stopListening = disposeAll(
      guardFocus(host),
      listen(host, 'focusin', () => this.onFocusin()),
      listen(host, 'focusout', event => this.onFocusout(event)),
    );
    // Aurelia binds nothing to a bare attribute, which means true.
    this.value ??= !this.isBound();
    if (this.value) this.valueChanged();
  }

  unbinding(): void {
    this.stopWaiting?.();
    this.stopListening?.();
    this.stopListening = undefined;
  }

  valueChanged(): void {
    this.stopWaiting?.();
    if (!this.stopListening) return;
    if (this.value) this.stopWaiting = whenShown(this.host, () => this.hasFocus() || focusInto(this.host));
    else if (this.hasFocus()) activeElement()!.blur();
  }

  private isBound(): boolean {
    const bindings = this.$controller.parent!.bindings ?? [];
    return bindings.some(binding => (binding as { target?: unknown }).target === this);
  }

  private hasFocus(): boolean {
    return contains(this.host, activeElement());
  }

  private onFocusin(): void {
    this.value = true;
  }

  private async onFocusout({ relatedTarget }: FocusEvent): Promise<void> {
    if (contains(this.host, relatedTarget as Element | null)) return;
    if (!relatedTarget) {
      // The window was left, or `repeat.for` is moving the element and the guard gives focus back after one wait.
      await afterRender();
      await afterRender();
    }
    if (this.stopListening && !this.hasFocus()) this.value = false;
  }
}
