import { activeElement, asKeyword, asText, asValue, contains, type ItemValue, warn } from '@aurelia-a11y/core';
import {
  adoptStyles,
  afterRender,
  createParser,
  type Dispose,
  disposeAll,
  emit,
  parsedBindables,
} from '@aurelia-a11y/core/internal';
import { findItem, focusNear, forceFocus, guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition, ICustomElementController } from '@aurelia/runtime-html';
import { essentialStyles } from './essential-styles.ts';
import { type Part, parts } from './part.ts';
import { isEnabled, isReachable, Tab, tabAt } from './tab.ts';
import { TabList } from './tab-list.ts';
import { TabPanel } from './tab-panel.ts';

/** An entry of the `tabs` array. */
export interface TabItem {
  id: ItemValue;
  label: string;
  content?: string;
  disabled?: boolean;
  closable?: boolean;
}

export interface TabChangeDetail {
  value: ItemValue;
  previous: ItemValue | undefined;
}

export interface TabCloseDetail {
  value: ItemValue;
}

/**
 * A set of tabs and their panels, from markup or from an array.
 * @fires a11y-change The user is about to select a tab. The detail is `{ value, previous }`, and `preventDefault()` vetoes it.
 * @fires a11y-close The user asks to close a tab, which the app then removes. The detail is `{ value }`.
 */
export class Tabs {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-tabs',
    template:
      '<template if.bind="tabs"><div a11y-tab-list>' +
      '<button repeat.for="tab of tabs; key.bind: tab.id" a11y-tab="value.bind: tab.id; disabled.bind: tab.disabled; closable.bind: tab.closable">' +
      '${tab.label}</button></div>' +
      '<div repeat.for="tab of tabs; key.bind: tab.id" a11y-tab-panel.bind="tab.id">${tab.content}</div></template><au-slot></au-slot>',
    dependencies: [TabList, Tab, TabPanel],
    bindables: parsedBindables(
      'a11y-tabs',
      {
        activeTab: asValue(),
        tabs: createParser('an array', input => (Array.isArray(input) ? input : undefined)),
        label: asText(),
        activation: asKeyword(['automatic', 'manual']),
        orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
      },
      'activeTab',
    ),
  };

  /** The value of the selected tab. The default is the first enabled one. */
  declare activeTab?: ItemValue;
  /** Tabs with plain text, in place of markup. */
  declare tabs?: readonly TabItem[];
  /** Names the tab list, unless it has a name of its own. */
  declare label?: string;
  /** Whether an arrow selects the tab that it moves to, which is the default, or leaves that to Enter and Space. */
  declare activation?: 'automatic' | 'manual';
  /** Which way the tabs run, and so which arrows move between them. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** @internal */
  declare readonly $controller: ICustomElementController<this>;
  /** @internal */
  declare host: HTMLElement;
  /** @internal */
  readonly parts: Set<Part> = new Set();
  /** @internal */
  declare list?: TabList;
  /** @internal */
  declare selected?: Part;
  /** @internal */
  declare shown?: Part;

  /** The parts, by name and value. An attribute's value is always a string, so 1 and '1' are the same. */
  #byValue = new Map<string, Part>();
  /** While an update is pending, the tabs as they stood before it. */
  #formerOrder?: (Part | undefined)[];
  #hasWarned?: boolean;
  #teardown?: Dispose;

  attaching(): void {
    const host = (this.host = this.$controller.host);
    parts.set(host, { name: 'a11y-tabs', group: this });
    this.#teardown = disposeAll(
      adoptStyles(host, essentialStyles),
      guardFocus(host, spot => {
        const isBrowsing = this.activation === 'manual' && tabAt(spot.path[0]) !== this.selected;
        return () => {
          const panel = this.shown?.host;
          return spot.path.includes(panel!)
            ? focusNear(spot, panel) || tryFocus(panel)
            : (!isBrowsing && tryFocus(this.selected?.host)) || focusNear(spot, host, isReachable);
        };
      }),
    );
  }

  attached(): void {
    this.#update();
  }

  unbinding(): void {
    this.#teardown?.();
  }

  propertyChanged(name: string): void {
    const tab = name === 'activeTab' && !this.#formerOrder && this.find('a11y-tab', this.activeTab);
    if (tab) this.#show(tab);
    else this.invalidate();
  }

  /** @internal */
  find(name: 'a11y-tab' | 'a11y-tab-panel', value?: ItemValue): Part | undefined {
    return value == null ? undefined : this.#byValue.get(`${name}="${value}"`);
  }

  /** @internal Selects a tab for the user. */
  select(tab?: Part): void {
    const previous = this.activeTab;
    if (!isEnabled(tab?.host) || tab === this.find('a11y-tab', previous)) return;
    if (emit(this.host, 'a11y-change', { value: tab!.value, previous })) this.activeTab = tab!.value;
    this.#update();
  }

  /** @internal However many parts come, go or change at once, they are gone through once. */
  invalidate(): void {
    if (this.#formerOrder) return;
    this.#formerOrder = this.#inOrder();
    void afterRender().then(() => this.#update());
  }

  #update(): void {
    const order = this.#formerOrder;
    const { activeTab, selected } = this;
    // A value whose tab has yet to arrive is never overwritten.
    const mayOverwrite = activeTab == null || this.find('a11y-tab', activeTab);
    this.#formerOrder = undefined;
    if (!order || !this.$controller.isActive) return;

    this.#byValue = new Map();
    for (const part of this.parts) {
      const key = `${part.name}="${part.value}"`;
      if (this.#byValue.has(key)) this.#warnOnce(`Give each duplicate ${key} its own value.`);
      else this.#byValue.set(key, part);
    }
    // Before any style is read, as the list does, or the browser would lay out every new panel.
    for (const part of this.parts) if (part !== this.list) part.render(this);

    // The tab that is named, else the selected one, else its neighbour, else the first.
    const named = this.find('a11y-tab', activeTab);
    const near = activeTab == null ? [] : [selected, ...order.splice(order.indexOf(selected) + 1), ...order.reverse()];
    // By value, since the app may have replaced the tabs with new ones. None is reachable while the whole set is hidden.
    const candidates = [...near, ...this.#inOrder()].map(tab => this.find('a11y-tab', tab?.value)?.host);
    const tab = named ?? tabAt(candidates.find(isReachable) ?? candidates.find(isEnabled));
    this.#show(tab);
    if (tab && !named && mayOverwrite) this.activeTab = tab.value;
    if (tab && this.label == null && !this.list!.isNamed) this.#warnOnce('Give a11y-tabs a label.');
  }

  #show(tab: Part | undefined): void {
    const { selected, shown } = this;
    this.selected = tab;
    this.shown = this.find('a11y-tab-panel', tab?.value);
    // A hidden panel still has a box, so the guard would not see that the panel itself had lost focus.
    if (shown !== this.shown && contains(shown?.host, activeElement()) && !tryFocus(tab?.host)) forceFocus(this.host);
    for (const part of [selected, shown, tab, this.shown, this.list]) part?.render(this);
  }

  #inOrder(): (Part | undefined)[] {
    const tabs: (Part | undefined)[] = [];
    if (this.list) findItem(this.list.host, element => void tabs.push(tabAt(element)));
    return tabs;
  }

  #warnOnce(message: string): void {
    if (!this.#hasWarned) warn(message, this.host);
    this.#hasWarned = true;
  }
}
