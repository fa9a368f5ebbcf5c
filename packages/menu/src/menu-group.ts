import { asText } from '@aurelia-a11y/core';
import { ensureId, hasName, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import template from './menu-group.html?raw';
import { warnIfStray } from './structure.ts';

/** Related items under a heading. The radio items in a group exclude each other. */
export class MenuGroup {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu-group',
    template,
    bindables: parsedBindables('a11y-menu-group', { label: asText() }),
  };

  /** The heading, which names the group. */
  label: string = '';

  /** @internal */
  heading!: HTMLElement;

  private readonly host = resolveHost();

  /** @internal */
  attached(): void {
    if (!hasName(this.host)) this.host.setAttribute('aria-labelledby', ensureId(this.heading));
    warnIfStray(this.host);
  }
}
