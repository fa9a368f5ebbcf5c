import { asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, hasName, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { adoptEssentialStyles } from './essential-styles.ts';
import { claimHost, findParent } from './parts.ts';
import type { TabContent } from './tab-content.ts';
import type { Tabs } from './tabs.ts';

/** The content of the tab with the same value. It keeps its state while it is hidden. */
export class TabPanel implements EventListenerObject {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab-panel',
    bindables: parsedBindables('a11y-tab-panel', { value: (input, name) => asValue()(input, name) ?? '' }),
  };

  /** Pairs the panel with its tab. */
  value: ItemValue = '';

  /** @internal */
  readonly host: HTMLElement = claimHost('a11y-tab-panel', this);
  /** @internal */
  contents?: Set<TabContent>;
  /** @internal */
  group?: Tabs;
  private readonly tabIndex = this.host.getAttribute('tabindex') ?? 0;
  private hasOwnName?: boolean;

  attaching(): void {
    const { host } = this;
    this.group = findParent<Tabs>(host, 'a11y-tab-panel', 'a11y-tabs');
    if (!this.group) return;
    host.role = 'tabpanel';
    this.hasOwnName ??= hasName(host);
    adoptEssentialStyles(host);
    // The event does not leave a shadow root, so the group cannot listen for all.
    host.addEventListener('beforematch', this);
    this.group.panels.add(this);
    this.group.invalidate();
  }

  detaching(): void {
    this.host.removeEventListener('beforematch', this);
    this.group?.panels.delete(this);
    this.group?.invalidate();
  }

  valueChanged(): void {
    this.group?.invalidate();
  }

  /** @internal */
  handleEvent({ target }: Event): void {
    const { host } = this;
    const group = this.group!;
    if (target !== host) return;
    group.select(group.findTab(this.value));
    if (group.shown === this) return;
    // Refused. The browser goes on to reveal the panel, unless it is plainly hidden by then.
    host.hidden = true;
    setTimeout(() => this.render());
  }

  /** @internal */
  render(): void {
    const { host } = this;
    const group = this.group!;
    const tab = group.findTab(this.value);
    const isShown = group.shown === this;
    if (!this.hasOwnName) setAttribute(host, 'aria-labelledby', tab && ensureId(tab.host));
    setAttribute(host, 'hidden', isShown ? null : 'until-found');
    // The empty box that is left would still be listed by screen readers.
    setAttribute(host, 'aria-hidden', !isShown || null);
    setAttribute(host, 'tabindex', isShown ? this.tabIndex : null);
    this.contents?.forEach(content => content.render());
  }
}
