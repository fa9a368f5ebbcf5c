import { asFlag, asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { claimHost, findParent } from './parts.ts';
import type { TabList } from './tab-list.ts';
import type { Tabs } from './tabs.ts';

/** A tab, which shows the panel with the same value. */
export class Tab {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab',
    bindables: parsedBindables('a11y-tab', { value: (input, name) => asValue()(input, name) ?? '', disabled: asFlag(), closable: asFlag() }),
  };

  /** Pairs the tab with its panel, and is what `active-tab` holds. */
  value: ItemValue = '';
  /** Keeps the user from selecting or closing the tab. Arrows pass over it. */
  disabled = false;
  /** Adds a close mark, and lets Delete ask for the tab's removal. */
  closable = false;

  /** @internal */
  readonly host: HTMLElement = claimHost('a11y-tab', this);
  /** @internal */
  closeMark?: HTMLElement;
  private group?: Tabs;

  attaching(): void {
    const { host } = this;
    this.group = findParent<TabList>(host, 'a11y-tab', 'a11y-tab-list')?.group;
    if (host.matches('button:not([type])')) setAttribute(host, 'type', 'button');
    if (!this.group) return;
    host.role = 'tab';
    host.tabIndex = -1;
    this.group.members.set(host, this);
    this.group.invalidate();
  }

  detaching(): void {
    this.group?.remove(this);
  }

  propertyChanged(name: string): void {
    if (name === 'value') this.group?.invalidate();
    else this.render();
  }

  /** @internal */
  render(): void {
    const { host, group, closable } = this;
    if (!group) return;
    const panel = group.findPanel(this.value);
    setAttribute(host, 'aria-selected', group.selected === this);
    setAttribute(host, 'aria-controls', panel && ensureId(panel.host));
    setAttribute(host, 'aria-disabled', this.disabled || null);
    if (closable === !!this.closeMark) return;
    setAttribute(host, 'aria-keyshortcuts', closable ? 'Delete' : null);
    // Not a button, since a tab may hold no control.
    this.closeMark = closable
      ? host.appendChild(Object.assign(document.createElement('span'), { className: 'a11y-tab-close', ariaHidden: 'true' }))
      : void this.closeMark!.remove();
  }
}
