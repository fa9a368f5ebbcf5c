import { ancestry, asValue, type ItemValue, warn } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { ownersByHost, type ToggleOwner } from './parts.ts';

/** A button of an `a11y-toggle-group`. */
export class Toggle {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-toggle',
    noMultiBindings: true,
    bindables: parsedBindables('a11y-toggle', { value: asValue() }),
  };

  /** What the group's `value` holds while this button is chosen. */
  value: ItemValue | undefined = '';

  private readonly host = resolveHost();
  private owner?: ToggleOwner;
  private leave?: Dispose;

  attached(): void {
    const { host } = this;
    this.owner = ancestry(host)
      .map(node => ownersByHost.get(node))
      .find(Boolean);
    if (!this.owner || host.localName !== 'button') {
      warn('Put a11y-toggle on a <button> inside a11y-toggle-group.', host);
      return;
    }
    host.setAttribute('type', 'button');
    host.classList.add('a11y-toggle');
    this.leave = this.owner.add(host, this);
  }

  detaching(): void {
    this.leave?.();
    this.leave = undefined;
  }

  valueChanged(): void {
    if (this.leave) this.owner!.onValueChange(this.host);
  }
}
