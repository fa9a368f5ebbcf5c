import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, emit, hasName, listen, setAttribute } from '@aurelia-a11y/core/internal';
import { findItem, isUsable, itemForKey } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { claimHost, findParent } from './parts.ts';
import type { Tab } from './tab.ts';
import type { Tabs } from './tabs.ts';

/** Holds the tabs, makes them one Tab stop, and takes their keys and clicks. */
export class TabList {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-tab-list' };

  /** @internal */
  readonly host: HTMLElement = claimHost('a11y-tab-list', this);
  /** @internal */
  group?: Tabs;
  /** @internal */
  tabStop?: HTMLElement;
  private hasOwnName?: boolean;
  private teardown?: Dispose;

  attaching(): void {
    const { host } = this;
    const group = (this.group = findParent<Tabs>(host, 'a11y-tab-list', 'a11y-tabs'));
    if (!group) return;
    host.role = 'tablist';
    this.hasOwnName ??= hasName(host);
    group.list = this;
    group.invalidate();
    // The app may disable or hide a tab by any means.
    const mutations = new MutationObserver(() => (group.selected ? this.render() : group.invalidate()));
    mutations.observe(host, { subtree: true, attributeFilter: ['aria-disabled', 'class', 'disabled', 'hidden', 'style'] });
    this.teardown = disposeAll(
      listen(host, 'click', event => this.onClick(event), true),
      listen(host, 'keydown', event => this.onKeydown(event)),
      listen(host, 'focusin', () => this.render()),
      listen(host, 'focusout', () => this.render()),
      () => mutations.disconnect(),
    );
  }

  detaching(): void {
    this.teardown?.();
  }

  /** @internal */
  render(): void {
    const { host, tabStop } = this;
    const group = this.group!;
    if (!this.hasOwnName) {
      setAttribute(host, 'aria-label', group.label || group.host.ariaLabel);
      setAttribute(host, 'aria-labelledby', group.host.getAttribute('aria-labelledby'));
    }
    setAttribute(host, 'aria-orientation', group.orientation);

    // Tab leaves from the focused tab, and comes back to the selected one.
    const focused = activeElement()!;
    const selected = group.selected?.host;
    this.tabStop = group.members.has(focused) && isUsable(focused) ? focused
      : group.isReachable(selected) ? selected : findItem(host, group.isReachable) ?? selected;
    if (tabStop && tabStop !== this.tabStop) tabStop.tabIndex = -1;
    if (this.tabStop) setAttribute(this.tabStop, 'tabindex', 0);
  }

  private onClick(event: Event): void {
    const group = this.group!;
    const path = event.composedPath();
    const tab = path.map(node => group.members.get(node)).find(Boolean);
    if (path.includes(tab?.closeMark as EventTarget)) this.close(tab!);
    else group.select(tab);
  }

  private onKeydown(event: KeyboardEvent): void {
    const group = this.group!;
    const tab = group.members.get(event.composedPath()[0]);
    if (!tab || event.defaultPrevented) return;
    const next = itemForKey(event, this.host, group.isReachable, tab.host, group.orientation);
    next?.focus();
    if (group.activation === 'automatic') group.select(group.members.get(next));
    if (event.key === 'Delete') this.close(tab);
    if ((event.key === 'Enter' || event.key === ' ') && !tab.host.matches('button')) {
      event.preventDefault();
      tab.host.click();
    }
  }

  private close({ closable, disabled, value }: Tab): void {
    if (closable && !disabled) emit(this.group!.host, 'a11y-close', { value });
  }
}
