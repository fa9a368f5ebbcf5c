import { activeElement, contains, warn } from '@aurelia-a11y/core';
import { adoptStyles, afterRender, type Dispose, disposeAll, emit } from '@aurelia-a11y/core/internal';
import { findItems, focusNear, forceFocus, guardFocus, type Spot, tryFocus } from '@aurelia-a11y/focus/internal';
import { essentialStyles } from './essential-styles.ts';
import { PartIndex } from './part-index.ts';
import { isEnabled, isReachable, tabAt } from './parts.ts';
import type { ListPart, PanelPart, TabGroup, TabOptions, TabPart } from './parts.ts';

/** Decides which tab is selected, and tells the parts when to render. */
export class TabSet implements TabGroup {
  readonly host: HTMLElement;
  readonly options: TabOptions;
  readonly tabs: PartIndex<TabPart> = new PartIndex();
  readonly panels: PartIndex<PanelPart> = new PartIndex();
  list?: ListPart;
  selected?: TabPart;
  shown?: PanelPart;

  /** The update that is due, with the tabs in the order that they had before the changes. */
  private pending?: { formerOrder: TabPart[] };
  private isRunning = false;
  private hasWarned = false;

  constructor(host: HTMLElement, options: TabOptions) {
    this.host = host;
    this.options = options;
  }

  start(): Dispose {
    this.isRunning = true;
    return disposeAll(
      adoptStyles(this.host, essentialStyles),
      guardFocus(this.host, spot => this.planRescue(spot)),
    );
  }

  /** Ends the updates, since the parts are about to go. */
  pause(): void {
    this.isRunning = false;
  }

  select(tab: TabPart | undefined): boolean {
    if (!isEnabled(tab)) return false;
    const previous = this.options.activeTab;
    if (tab === this.tabs.find(previous)) return true;
    const { value } = tab.options;
    const isAllowed = emit(this.host, 'a11y-change', { value, previous });
    if (isAllowed) this.options.activeTab = value;
    this.update();
    return isAllowed;
  }

  /** Touches only the old and the new tab and panel, unless more has changed. */
  followActiveTab(): void {
    const tab = this.tabs.find(this.options.activeTab);
    if (tab && !this.pending) this.show(tab);
    else this.invalidate();
  }

  /** However many parts come, go or change at once, they are gone through once. */
  invalidate(): void {
    if (this.pending) return;
    this.pending = { formerOrder: this.tabsInOrder() };
    void afterRender().then(() => this.update());
  }

  /** Does the update that is due, if there is one. */
  update(): void {
    const { pending, options } = this;
    this.pending = undefined;
    if (!pending || !this.isRunning) return;
    const { activeTab } = options;
    const isAwaitingTab = activeTab != null && !this.tabs.find(activeTab);

    // Before any style is read, or the browser would lay out every new panel.
    this.renderTabsAndPanels();
    const named = this.tabs.find(activeTab);
    const tab = named ?? this.standIn(activeTab == null ? [] : pending.formerOrder);
    this.show(tab);
    if (!tab) return;
    if (!named && !isAwaitingTab) options.activeTab = tab.options.value;
    if (options.label == null && !this.list?.isNamed()) this.warnOnce('Give a11y-tabs a label.');
  }

  private renderTabsAndPanels(): void {
    this.tabs.reindex(value => this.warnOnce(`Give each duplicate a11y-tab="${value}" its own value.`));
    this.panels.reindex(value => this.warnOnce(`Give each duplicate a11y-tab-panel="${value}" its own value.`));
    for (const tab of this.tabs.all) tab.render();
    for (const panel of this.panels.all) panel.render();
  }

  /** The selected tab, else its nearest former neighbour, else the first. */
  private standIn(formerOrder: TabPart[]): TabPart | undefined {
    const place = formerOrder.indexOf(this.selected!) + 1;
    const neighbours = [...formerOrder.slice(place), ...formerOrder.slice(0, place).reverse()];
    const kept = this.options.activeTab == null ? undefined : this.selected;
    // By value, since the app may have replaced the tabs with new ones.
    const candidates = [kept, ...neighbours, ...this.tabsInOrder()].map(tab => this.tabs.find(tab?.options.value));
    // None is reachable while the whole set is hidden.
    return candidates.find(tab => isReachable(tab?.host)) ?? candidates.find(isEnabled);
  }

  private show(tab: TabPart | undefined): void {
    const { selected: oldTab, shown: oldPanel } = this;
    const panel = this.panels.find(tab?.options.value);
    this.selected = tab;
    this.shown = panel;
    // A hidden panel still has a box, so the guard would not see that the panel itself had lost focus.
    const hidesFocus = oldPanel !== panel && contains(oldPanel?.host, activeElement());
    if (hidesFocus && !tryFocus(tab?.host)) forceFocus(this.host);
    for (const part of [oldTab, oldPanel, this.selected, this.shown, this.list]) part?.render();
  }

  private planRescue(spot: Spot): () => boolean {
    const isBrowsing = this.options.activation === 'manual' && tabAt(spot.path[0]) !== this.selected;
    return () => {
      const panel = this.shown?.host;
      if (panel && spot.path.includes(panel)) return focusNear(spot, panel) || tryFocus(panel);
      if (!isBrowsing && tryFocus(this.selected?.host)) return true;
      return focusNear(spot, this.host, isReachable);
    };
  }

  private tabsInOrder(): TabPart[] {
    return this.list ? findItems(this.list.host, tabAt).map(element => tabAt(element)!) : [];
  }

  private warnOnce(message: string): void {
    if (!this.hasWarned) warn(message, this.host);
    this.hasWarned = true;
  }
}
