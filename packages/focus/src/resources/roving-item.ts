import { warn } from '@aurelia-a11y/core';
import { type Dispose, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { closestTabStop } from '../navigation/roving-tab-stop.ts';

/** An item of the nearest `a11y-roving`. */
export class RovingItem {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-roving-item' };

  private readonly host = resolveHost();
  private leave?: Dispose;

  attached(): void {
    this.leave = closestTabStop(this.host)?.add(this.host);
    if (!this.leave) warn('a11y-roving-item has no group. Put a11y-roving on an element around it.', this.host);
  }

  detaching(): void {
    this.leave?.();
    this.leave = undefined;
  }
}
