import { asText, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  hasName,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { bars } from '../structure.ts';
import { BarInput } from './bar-input.ts';
import { keepOneTabStop } from './tab-stop.ts';

/** A row of menus, as in a desktop application. It is one Tab stop. */
export class Menubar {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menubar',
    template: '<template role="menubar"><au-slot></au-slot></template>',
    bindables: parsedBindables('a11y-menubar', { label: asText() }),
  };

  /** The accessible name. */
  label: string = '';

  private readonly host = resolveHost();
  /** The `aria-label` that `label` gave it. Any other is the author's. */
  private lentName: string | null = null;
  private teardown?: Dispose;

  constructor() {
    bars.add(this.host);
  }

  /** @internal */
  attached(): void {
    const { host } = this;
    this.labelChanged();
    if (!hasName(host)) warn('a11y-menubar has no accessible name. Give it a label.', host);
    this.teardown = disposeAll(keepOneTabStop(host), new BarInput(host).listen());
  }

  /** @internal */
  unbinding(): void {
    this.teardown?.();
  }

  /** @internal */
  labelChanged(): void {
    const name = this.host.getAttribute('aria-label');
    if (name && name !== this.lentName) return;
    this.lentName = this.label || null;
    setAttribute(this.host, 'aria-label', this.lentName);
  }
}
