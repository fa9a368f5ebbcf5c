import { asFlag, asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { findAround, groupsByList, type TabGroup, type TabPart, tabsByHost } from './parts.ts';

/** A tab, which shows the panel with the same value. */
export class Tab {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab',
    bindables: parsedBindables('a11y-tab', { value: asValue(), disabled: asFlag(), closable: asFlag() }),
  };

  /** Pairs the tab with its panel, and is what `active-tab` holds. */
  value: ItemValue | undefined = '';
  /** Keeps the user from selecting or closing the tab. Arrows pass over it. */
  disabled = false;
  /** Adds a close mark, and lets Delete ask for the tab's removal. */
  closable = false;

  private readonly host = resolveHost();
  private readonly part: TabPart = { host: this.host, options: this, render: () => this.render() };
  private group?: TabGroup;
  private closeMark?: HTMLElement;

  attaching(): void {
    const { host } = this;
    if (host.localName === 'button') host.setAttribute('type', 'button');
    this.group = findAround(host, groupsByList, 'Put a11y-tab inside a11y-tab-list.');
    if (!this.group) return;

    host.setAttribute('role', 'tab');
    host.setAttribute('tabindex', '-1');
    host.classList.add('a11y-tab');
    tabsByHost.set(host, this.part);
    this.group.invalidate();
    this.group.tabs.add(this.part);
  }

  detaching(): void {
    this.group?.invalidate();
    this.group?.tabs.delete(this.part);
    tabsByHost.delete(this.host);
  }

  propertyChanged(): void {
    this.group?.invalidate();
  }

  private render(): void {
    const { host, group } = this;
    if (!group) return;
    const panel = group.panels.find(this.value);
    setAttribute(host, 'aria-selected', group.selected === this.part);
    setAttribute(host, 'aria-controls', panel && ensureId(panel.host));
    setAttribute(host, 'aria-disabled', this.disabled || null);
    setAttribute(host, 'aria-keyshortcuts', this.closable ? 'Delete' : null);
    if (this.closable) {
      this.closeMark ??= appendCloseMark(host);
    } else {
      this.closeMark?.remove();
      this.closeMark = undefined;
    }
  }
}

/** The mark is no button, since a tab may hold no control. */
function appendCloseMark(tab: HTMLElement): HTMLElement {
  const mark = tab.ownerDocument.createElement('span');
  mark.className = 'a11y-tab-close';
  mark.setAttribute('aria-hidden', 'true');
  return tab.appendChild(mark);
}
