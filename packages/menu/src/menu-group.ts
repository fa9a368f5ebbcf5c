import { asText } from '@aurelia-a11y/core';
import { ensureId, hasName, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { warnIfStray } from './structure.ts';

/** Related items under a heading. The radio items in a group exclude each other. */
export class MenuGroup {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu-group',
    template:
      '<template role="group"><div ref="heading" class="a11y-menu-label" aria-hidden="true" hidden.bind="!label">${label}</div>' +
      '<div ref="items"><au-slot></au-slot></div></template>',
    bindables: parsedBindables('a11y-menu-group', { label: asText() }),
  };

  /** The heading, which names the group. */
  label: string = '';

  /** @internal */
  heading!: HTMLElement;
  /** @internal */
  items!: HTMLElement;

  private readonly host = resolveHost();

  /** @internal */
  attached(): void {
    // Stacks the items when there is no stylesheet.
    this.items.style.display = 'grid';
    if (!hasName(this.host)) this.host.setAttribute('aria-labelledby', ensureId(this.heading));
    warnIfStray(this.host);
  }
}
