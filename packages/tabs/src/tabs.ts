import { activeElement, asKeyword, asText, asValue, contains, type ItemValue, warn } from '@aurelia-a11y/core';
import { afterRender, createParser, type Dispose, emit, hasName, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import { findItem, focusNear, forceFocus, guardFocus, isUsable, type Spot, tryFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition, ICustomElementController } from '@aurelia/runtime-html';
import { claimHost } from './parts.ts';
import { Tab } from './tab.ts';
import { TabList } from './tab-list.ts';
import { TabPanel } from './tab-panel.ts';
import { findByValue } from './values.ts';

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
    template: '<template if.bind="tabs"><div a11y-tab-list>'
      + '<button repeat.for="tab of tabs; key.bind: tab.id" a11y-tab="value.bind: tab.id; disabled.bind: tab.disabled; closable.bind: tab.closable">'
      + '${tab.label}</button></div>'
      + '<div repeat.for="tab of tabs; key.bind: tab.id" a11y-tab-panel.bind="tab.id">${tab.content}</div></template><au-slot></au-slot>',
    dependencies: [TabList, Tab, TabPanel],
    bindables: parsedBindables('a11y-tabs', {
      activeTab: asValue(),
      tabs: createParser('an array of { id, label, content }', input => (Array.isArray(input) && input.every(tab => tab instanceof Object) ? input : undefined)),
      label: asText(),
      activation: asKeyword(['automatic', 'manual'], 'automatic'),
      orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
    }, 'activeTab'),
  };

  /** The value of the selected tab. The default is the first enabled one. */
  activeTab?: ItemValue;
  /** Tabs with plain text, in place of markup. */
  tabs?: readonly TabItem[];
  /** Names the tab list, unless it has a name of its own. */
  label?: string;
  /** Whether an arrow selects the tab that it moves to, or leaves that to Enter and Space. */
  activation: 'automatic' | 'manual' = 'automatic';
  /** Which way the tabs run, and so which arrows move between them. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** @internal */
  declare readonly $controller: ICustomElementController<this>;
  /** @internal */
  readonly host: HTMLElement = claimHost('a11y-tabs', this);
  /** @internal The tabs, by element. */
  readonly members: Map<unknown, Tab> = new Map();
  /** @internal */
  readonly panels: Set<TabPanel> = new Set();
  /** @internal */
  list?: TabList;
  /** @internal */
  selected?: Tab;
  /** @internal */
  shown?: TabPanel;

  private tabsByValue = new Map<unknown, Tab>();
  private panelsByValue = new Map<unknown, TabPanel>();
  /** `activeTab`, if it names the selected tab. A value whose tab has yet to arrive is never overwritten. */
  private matched?: ItemValue;
  /** The tabs as they stood before the first of the pending removals. */
  private formerOrder?: Tab[];
  private isDirty = false;
  private hasWarned = false;
  private stopGuarding?: Dispose;

  attached(): void {
    this.stopGuarding = guardFocus(this.host, spot => this.planRescue(spot));
    this.update();
  }

  unbinding(): void {
    this.stopGuarding?.();
  }

  propertyChanged(name: string): void {
    const tab = name === 'activeTab' && !this.isDirty && this.findTab(this.activeTab);
    if (tab) this.show(tab);
    else this.invalidate();
  }

  /** @internal */
  readonly isReachable = (element?: HTMLElement): boolean => this.isEnabled(element) && isUsable(element!);

  /** @internal */
  findTab(value?: ItemValue): Tab | undefined {
    return findByValue(this.tabsByValue, value);
  }

  /** @internal */
  findPanel(value?: ItemValue): TabPanel | undefined {
    return findByValue(this.panelsByValue, value);
  }

  /** @internal Selects a tab for the user. */
  select(tab?: Tab): void {
    const previous = this.activeTab;
    if (!this.isEnabled(tab?.host) || this.findTab(tab!.value) === this.findTab(previous)) return;
    const { value } = tab!;
    if (emit(this.host, 'a11y-change', { value, previous })) this.activeTab = value;
    this.update();
  }

  /** @internal */
  remove(tab: Tab): void {
    this.formerOrder ??= this.inOrder();
    this.members.delete(tab.host);
    this.invalidate();
  }

  /** @internal However many parts come, go or change at once, they are gone through once. */
  invalidate(): void {
    if (!this.isDirty) void afterRender().then(() => this.update());
    this.isDirty = true;
  }

  private update(): void {
    if (!this.isDirty) return;
    const { list, members, panels, formerOrder } = this;
    this.isDirty = false;
    this.formerOrder = undefined;
    if (!this.$controller.isActive) return;
    setAttribute(this.host, 'data-orientation', this.orientation);
    this.tabsByValue = this.index(members.values());
    this.panelsByValue = this.index(panels);
    this.show(this.findTab(this.activeTab) ?? this.fallBack(formerOrder), [...members.values(), ...panels]);
    if (members.size && this.label === undefined && !hasName(list!.host)) this.warnOnce('Name a11y-tabs with label, or its list with aria-label.', this.host);
  }

  private index<Part extends Tab | TabPanel>(parts: Iterable<Part>): Map<unknown, Part> {
    const byValue = new Map<unknown, Part>();
    for (const part of parts) {
      if (byValue.has(part.value)) this.warnOnce(`a11y-tabs has a duplicate value, "${part.value}". Give each tab and its panel their own.`, part.host);
      else byValue.set(part.value, part);
    }
    return byValue;
  }

  /** For when `activeTab` names no tab: the selected one, else its neighbour, else the first. */
  private fallBack(order: Tab[] = []): Tab | undefined {
    const { activeTab, selected } = this;
    const position = order.indexOf(selected!) + 1;
    const near = activeTab == null ? [] : [selected, ...order.slice(position), ...order.slice(0, position).reverse()];
    const candidates = [...near.map(tab => this.findTab(tab?.value)), ...this.inOrder()].filter(tab => this.isEnabled(tab?.host));
    // None is reachable while the whole set is hidden.
    const tab = candidates.find(candidate => isUsable(candidate!.host)) ?? candidates[0];
    if (tab && (activeTab == null || activeTab === this.matched)) this.activeTab = tab.value;
    return this.findTab(this.activeTab) ?? tab;
  }

  private show(tab: Tab | undefined, others: (Tab | TabPanel)[] = []): void {
    const { selected, shown } = this;
    this.selected = tab;
    this.shown = this.findPanel(tab?.value);
    this.matched = this.findTab(this.activeTab) && this.activeTab;
    if (shown !== this.shown && contains(shown?.host, activeElement()) && !tryFocus(tab?.host)) forceFocus(this.host);
    for (const part of [selected, shown, tab, this.shown, ...others, this.list]) part?.render();
  }

  private planRescue(spot: Spot): () => boolean {
    const isBrowsing = this.activation === 'manual' && this.members.has(spot.path[0]) && spot.path[0] !== this.selected?.host;
    return () => {
      this.update();
      const panel = this.shown?.host;
      this.list?.render();
      return (isBrowsing && focusNear(spot, this.host, this.isReachable))
        || (spot.path.includes(panel!) && (focusNear(spot, panel) || tryFocus(panel)))
        || tryFocus(this.list?.tabStop);
    };
  }

  private isEnabled(element?: HTMLElement): boolean {
    return this.members.get(element)?.disabled === false && !element!.matches(':disabled');
  }

  private inOrder(): Tab[] {
    const tabs: Tab[] = [];
    if (this.list) findItem(this.list.host, element => void (this.members.has(element) && tabs.push(this.members.get(element)!)));
    return tabs;
  }

  private warnOnce(message: string, culprit: Element): void {
    if (!this.hasWarned) warn(message, culprit);
    this.hasWarned = true;
  }
}
