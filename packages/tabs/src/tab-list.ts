import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, emit, listen, setAttribute } from '@aurelia-a11y/core/internal';
import { findItem, itemForKey } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { Part } from './part.ts';
import type { Tab } from './tab.ts';
import type { Tabs } from './tabs.ts';

/** Holds the tabs, makes them one Tab stop, and takes their keys and clicks. */
export class TabList extends Part {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-tab-list' };

  #tabStop?: HTMLElement;
  #teardown?: Dispose;

  attaching(): void {
    const { host } = this;
    const group = this.join('a11y-tab-list', 'tablist');
    if (!group) return;
    group.list = this;

    const placeTabStop = (): void => this.placeTabStop(group);
    const close = (tab?: Tab): unknown => tab?.closable && !tab.disabled && emit(group.host, 'a11y-close', { value: tab.value });
    // The app may disable or hide a tab by any means.
    const mutations = new MutationObserver(() => (group.selected ? placeTabStop() : group.invalidate()));
    mutations.observe(host, { subtree: true, attributeFilter: ['class', 'disabled', 'hidden', 'style'] });
    this.#teardown = disposeAll(
      () => mutations.disconnect(),
      listen(host, 'focusin', placeTabStop),
      listen(host, 'focusout', placeTabStop),
      listen(host, 'click', event => {
        const path = event.composedPath() as Element[];
        const tab = group.tabAt(path.find(group.tabAt));
        if (path[0]!.matches('.a11y-tab-close')) close(tab);
        else group.select(tab);
      }, true),
      listen(host, 'keydown', event => {
        const tab = group.tabAt(event.composedPath()[0]);
        if (!tab || event.defaultPrevented) return;
        const next = itemForKey(event, host, group.isReachable, tab.host, group.orientation);
        next?.focus();
        if (group.activation !== 'manual') group.select(group.tabAt(next));
        if (event.key === 'Delete') close(tab);
        if ((event.key === 'Enter' || event.key === ' ') && !tab.host.matches('button')) {
          event.preventDefault();
          tab.host.click();
        }
      }),
    );
  }

  unbinding(): void {
    this.#teardown?.();
  }

  /** @internal */
  render(group: Tabs): void {
    const { host } = this;
    if (group.label && !this.hasOwnName) setAttribute(host, 'aria-label', group.label);
    setAttribute(host, 'aria-orientation', group.orientation);
  }

  /** @internal Tab leaves from the focused tab, and comes back to the selected one. */
  placeTabStop(group: Tabs): void {
    const selected = group.selected?.host;
    const tabStop = [activeElement()!, selected].find(group.isReachable) ?? findItem(this.host, group.isReachable) ?? selected;
    if (this.#tabStop && this.#tabStop !== tabStop) setAttribute(this.#tabStop, 'tabindex', -1);
    if ((this.#tabStop = tabStop)) setAttribute(tabStop, 'tabindex', 0);
  }
}
