import { resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { warnIfStray } from './structure.ts';

/** A line between items. It also ends a set of radio items. */
export class MenuSeparator {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu-separator',
    template: '<template role="separator"></template>',
  };

  private readonly host = resolveHost();

  /** @internal */
  attached(): void {
    warnIfStray(this.host);
  }
}
