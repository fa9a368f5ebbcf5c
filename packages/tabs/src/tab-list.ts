import { activeElement, contains } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  hasName,
  hasPage,
  listen,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { findItem } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { listenToTabs } from './list-input.ts';
import { findAround, groupsByHost, groupsByList, isReachable, type TabGroup } from './parts.ts';
import { scrollToTabWhenShown } from './scroll-to-tab.ts';

/** Holds the tabs, makes them one Tab stop, and takes their keys and clicks. */
export class TabList {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-tab-list' };

  private readonly host = resolveHost();
  private group?: TabGroup;
  private hasOwnName?: boolean;
  private tabStop?: HTMLElement;
  private scrolledTo?: HTMLElement;
  private cancelScroll?: Dispose;
  private teardown?: Dispose;

  attaching(): void {
    const { host } = this;
    const group = findAround(host, groupsByHost, 'Put a11y-tab-list inside a11y-tabs.');
    this.group = group;
    groupsByList.set(host, group);
    if (!group) return;

    this.hasOwnName ??= hasName(host);
    host.setAttribute('role', 'tablist');
    host.classList.add('a11y-tab-list');
    group.invalidate();
    group.list = { host, isNamed: () => !!this.hasOwnName, render: () => this.render(group) };
    if (hasPage()) this.teardown = this.watch(group);
  }

  detaching(): void {
    this.group?.invalidate();
  }

  unbinding(): void {
    this.teardown?.();
    this.cancelScroll?.();
    this.scrolledTo = undefined;
  }

  private watch(group: TabGroup): Dispose {
    const { host } = this;
    // The app may disable or hide a tab by any means.
    const mutations = new MutationObserver(() => {
      if (group.selected) this.placeTabStop(group);
      else group.invalidate();
    });
    const attributeFilter = ['class', 'disabled', 'hidden', 'style'];
    mutations.observe(host, { subtree: true, attributes: true, attributeFilter });
    return disposeAll(
      () => mutations.disconnect(),
      listen(host, 'focusin', () => this.placeTabStop(group)),
      listen(host, 'focusout', () => this.placeTabStop(group)),
      listenToTabs(host, group),
    );
  }

  private render(group: TabGroup): void {
    const { label, orientation } = group.options;
    if (label && !this.hasOwnName) setAttribute(this.host, 'aria-label', label);
    setAttribute(this.host, 'aria-orientation', orientation);
    this.placeTabStop(group);
    this.scrollToSelected(group);
  }

  /** Once for each selection, so that the user is free to scroll away. */
  private scrollToSelected(group: TabGroup): void {
    const selected = group.selected?.host;
    if (selected === this.scrolledTo) return;
    this.scrolledTo = selected;
    this.cancelScroll?.();
    if (selected) this.cancelScroll = scrollToTabWhenShown(selected, this.host, group.host);
  }

  private placeTabStop(group: TabGroup): void {
    const { host, tabStop: oldTabStop } = this;
    const selected = group.selected?.host;
    // Tab leaves from the focused tab, and comes back to the selected one.
    const preferred = [activeElement(), selected].find(tab => isReachable(tab) && contains(host, tab));
    const tabStop = preferred ?? findItem(host, isReachable) ?? selected;
    this.tabStop = tabStop;
    if (oldTabStop && oldTabStop !== tabStop) setAttribute(oldTabStop, 'tabindex', -1);
    if (tabStop) setAttribute(tabStop, 'tabindex', 0);
  }
}
