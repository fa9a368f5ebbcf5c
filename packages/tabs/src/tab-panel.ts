import { asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, listen, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { Part } from './part.ts';
import type { TabContent } from './tab-content.ts';
import type { Tabs } from './tabs.ts';

/** The content of the tab with the same value. It keeps its state while it is hidden. */
export class TabPanel extends Part {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab-panel',
    bindables: parsedBindables('a11y-tab-panel', { value: asValue() }),
  };

  /** Pairs the panel with its tab. */
  declare value: ItemValue | undefined;

  /** @internal */
  readonly contents: Set<TabContent> = new Set();
  #tabIndex?: string | number;

  created(): void {
    const { host } = this.$controller;
    this.#tabIndex = host.getAttribute('tabindex') ?? 0;
    // The event does not leave a shadow root, so the group cannot listen for all.
    listen(host, 'beforematch', () => {
      const { group } = this;
      if (!group) return;
      group.select(group.find('a11y-tab', this.value));
      // If that was refused, the browser goes on to reveal the panel, unless it is plainly hidden by then.
      if ((host.hidden = group.shown !== this)) setTimeout(() => this.render(group));
    });
  }

  attaching(): void {
    this.join('a11y-tab-panel', 'tabpanel');
  }

  /** @internal */
  render(group: Tabs): void {
    const { host } = this;
    const tab = group.find('a11y-tab', this.value);
    const isShown = group.shown === this;
    if (!this.isNamed) setAttribute(host, 'aria-labelledby', tab && ensureId(tab.host));
    // The empty box that is left would still be listed by screen readers.
    setAttribute(host, 'aria-hidden', !isShown || null);
    setAttribute(host, 'hidden', isShown ? null : 'until-found');
    setAttribute(host, 'tabindex', isShown ? this.#tabIndex : null);
    for (const content of this.contents) void content.render();
  }
}
