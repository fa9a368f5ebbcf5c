import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, emit, listen, setAttribute } from '@aurelia-a11y/core/internal';
import { findItem, itemForKey } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { Part } from './part.ts';
import { isReachable, type Tab, tabAt } from './tab.ts';
import type { Tabs } from './tabs.ts';

/** Holds the tabs, makes them one Tab stop, and takes their keys and clicks. */
export class TabList extends Part {
  static readonly $au: CustomAttributeStaticAuDefinition = { type: 'custom-attribute', name: 'a11y-tab-list' };

  #tabStop?: HTMLElement;
  #teardown?: Dispose;

  attaching(): void {
    const { host } = this.$controller;
    const group = this.join('a11y-tab-list', 'tablist');
    if (!group) return;
    group.list = this;

    const placeTabStop = (): void => this.render(group);
    const close = (tab?: Tab): unknown =>
      tab?.closable && !tab.disabled && emit(group.host, 'a11y-close', { value: tab.value });
    // The app may disable or hide a tab by any means.
    const mutations = new MutationObserver(() => (group.selected ? placeTabStop() : group.invalidate()));
    mutations.observe(host, { subtree: true, attributeFilter: ['class', 'disabled', 'hidden', 'style'] });
    this.#teardown = disposeAll(
      () => mutations.disconnect(),
      listen(host, 'focusin', placeTabStop),
      listen(host, 'focusout', placeTabStop),
      listen(
        host,
        'click',
        event => {
          const tab = tabAt(event.composedPath().find(tabAt));
          if ((event.composedPath()[0] as Element).matches('.a11y-tab-close')) close(tab);
          else group.select(tab);
        },
        true,
      ),
      listen(host, 'keydown', event => {
        const tab = tabAt(event.composedPath()[0]);
        if (!tab || event.defaultPrevented) return;
        const next = itemForKey(event, host, isReachable, tab.host, group.orientation);
        next?.focus();
        if (group.activation !== 'manual') group.select(tabAt(next));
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
    if (group.label && !this.isNamed) setAttribute(host, 'aria-label', group.label);
    setAttribute(host, 'aria-orientation', group.orientation);
    // Tab leaves from the focused tab, and comes back to the selected one.
    const selected = group.selected?.host;
    const tabStop =
      [activeElement()!, selected].find(tab => isReachable(tab) && contains(host, tab)) ??
      findItem(host, isReachable) ??
      selected;
    if (this.#tabStop && this.#tabStop !== tabStop) setAttribute(this.#tabStop, 'tabindex', -1);
    if ((this.#tabStop = tabStop)) setAttribute(tabStop, 'tabindex', 0);
  }
}
