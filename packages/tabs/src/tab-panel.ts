import { asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, hasName, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { findAround, groupsByHost, holdersByPanel, type PanelPart, type TabGroup } from './parts.ts';

/** The content of the tab with the same value. It keeps its state while it is hidden. */
export class TabPanel {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab-panel',
    bindables: parsedBindables('a11y-tab-panel', { value: asValue() }),
  };

  /** Pairs the panel with its tab. */
  value: ItemValue | undefined = '';

  private readonly host = resolveHost();
  private readonly part: PanelPart = { host: this.host, options: this, render: () => this.render() };
  private readonly contentRenderers = new Set<() => unknown>();
  private readonly tabIndex = this.host.getAttribute('tabindex') ?? 0;
  private group?: TabGroup;
  private hasOwnName?: boolean;

  created(): void {
    holdersByPanel.set(this.host, { renderers: this.contentRenderers, isShown: () => this.isShown() });
    // The event does not leave a shadow root, so the set cannot listen for all.
    this.host.addEventListener('beforematch', () => this.openForMatch());
  }

  attaching(): void {
    const { host } = this;
    this.group = findAround(host, groupsByHost, 'Put a11y-tab-panel inside a11y-tabs.');
    if (!this.group) return;

    this.hasOwnName ??= hasName(host);
    host.setAttribute('role', 'tabpanel');
    host.classList.add('a11y-tab-panel');
    this.group.invalidate();
    this.group.panels.add(this.part);
  }

  detaching(): void {
    this.group?.invalidate();
    this.group?.panels.delete(this.part);
  }

  propertyChanged(): void {
    this.group?.invalidate();
  }

  private isShown(): boolean {
    return !this.group || this.group.shown === this.part;
  }

  private openForMatch(): void {
    this.group?.select(this.group.tabs.find(this.value));
    if (this.isShown()) return;
    // Refused. The browser goes on to reveal the panel, unless it is plainly hidden by then.
    this.host.setAttribute('hidden', '');
    setTimeout(() => this.render());
  }

  private render(): void {
    const { host, group } = this;
    if (!group) return;
    const tab = group.tabs.find(this.value);
    const isShown = this.isShown();
    if (!this.hasOwnName) setAttribute(host, 'aria-labelledby', tab && ensureId(tab.host));
    // The empty box that is left would still be listed by screen readers.
    setAttribute(host, 'aria-hidden', !isShown || null);
    setAttribute(host, 'hidden', isShown ? null : 'until-found');
    setAttribute(host, 'tabindex', isShown ? this.tabIndex : null);
    for (const renderContent of this.contentRenderers) renderContent();
  }
}
