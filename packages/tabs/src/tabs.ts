import { activeElement, asKeyword, asText, asValue, contains, type ItemValue, warn } from '@aurelia-a11y/core';
import { afterRender, createParser, type Dispose, disposeAll, emit, parsedBindables } from '@aurelia-a11y/core/internal';
import { findItem, focusNear, forceFocus, guardFocus, isUsable, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { type CustomElementStaticAuDefinition, type ICustomElementController, INode } from '@aurelia/runtime-html';
import { adoptEssentialStyles } from './essential-styles.ts';
import { type Part, parts } from './part.ts';
import { Tab } from './tab.ts';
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
    template: '<template if.bind="tabs"><div a11y-tab-list>'
      + '<button repeat.for="tab of tabs; key.bind: tab.id" a11y-tab="value.bind: tab.id; disabled.bind: tab.disabled; closable.bind: tab.closable">'
      + '${tab.label}</button></div>'
      + '<div repeat.for="tab of tabs; key.bind: tab.id" a11y-tab-panel.bind="tab.id">${tab.content}</div></template><au-slot></au-slot>',
    dependencies: [TabList, Tab, TabPanel],
    bindables: parsedBindables('a11y-tabs', {
      activeTab: asValue(),
      tabs: createParser('an array', input => (Array.isArray(input) ? input : undefined)),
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
  readonly host: HTMLElement = resolve(INode) as HTMLElement;
  /** @internal The parts, by element. */
  readonly members: Map<unknown, Part> = new Map();
  /** @internal */
  list?: TabList;
  /** @internal */
  selected?: Part;
  /** @internal */
  shown?: Part;

  /** The parts, by name and value. An attribute's value is always a string, so 1 and '1' are the same. */
  #byValue = new Map<string, Part>();
  /** `activeTab`, if it names the selected tab. A value whose tab has yet to arrive is never overwritten. */
  #matched?: ItemValue;
  /** The tabs as they stood before the first of the pending removals. */
  #formerOrder?: Tab[];
  #isDirty?: boolean;
  #hasWarned?: boolean;
  #teardown?: Dispose;

  attaching(): void {
    const { host } = this;
    parts.set(host, { name: 'a11y-tabs', group: this });
    this.#teardown = disposeAll(adoptEssentialStyles(host), guardFocus(host, spot => {
      const isBrowsing = this.activation === 'manual' && this.tabAt(spot.path[0]) !== this.selected;
      return () => {
        const panel = this.shown?.host;
        return spot.path.includes(panel!)
          ? focusNear(spot, panel) || tryFocus(panel)
          : (!isBrowsing && tryFocus(this.selected?.host)) || focusNear(spot, host, this.isReachable);
      };
    }));
  }

  attached(): void {
    this.#update();
  }

  unbinding(): void {
    this.#teardown?.();
  }

  propertyChanged(name: string): void {
    const tab = name === 'activeTab' && !this.#isDirty && this.find('a11y-tab', this.activeTab);
    if (tab) this.#show(tab);
    else this.invalidate();
  }

  /** @internal */
  readonly tabAt = (element: unknown): Tab | undefined => {
    const part = this.members.get(element);
    return part instanceof Tab ? part : undefined;
  };

  /** @internal */
  readonly isReachable = (element?: HTMLElement): boolean => this.tabAt(element)?.disabled === false && isUsable(element!);

  /** @internal */
  find(name: 'a11y-tab' | 'a11y-tab-panel', value?: ItemValue): Part | undefined {
    return value == null ? undefined : this.#byValue.get(`${name}="${value}"`);
  }

  /** @internal Selects a tab for the user. */
  select(tab?: Part): void {
    const previous = this.activeTab;
    if (!this.#isEnabled(tab) || tab === this.find('a11y-tab', previous)) return;
    if (emit(this.host, 'a11y-change', { value: tab!.value, previous })) this.activeTab = tab!.value;
    this.#update();
  }

  /** @internal */
  remove(part: Part): void {
    this.#formerOrder ??= this.#inOrder();
    this.members.delete(part.host);
    this.invalidate();
  }

  /** @internal However many parts come, go or change at once, they are gone through once. */
  invalidate(): void {
    if (!this.#isDirty) void afterRender().then(() => this.#update());
    this.#isDirty = true;
  }

  #update(): void {
    const isDirty = this.#isDirty;
    const formerOrder = this.#formerOrder;
    this.#isDirty = this.#formerOrder = undefined;
    if (!isDirty || !this.$controller.isActive) return;
    this.#byValue = new Map();
    for (const part of this.members.values()) {
      const key = `${part.name}="${part.value}"`;
      if (this.#byValue.has(key)) this.#warnOnce(`Give each duplicate ${key} its own value.`);
      else this.#byValue.set(key, part);
    }
    this.#show(this.find('a11y-tab', this.activeTab) ?? this.#fallBack(formerOrder), this.members.values());
    if (this.selected && this.label == null && !this.list!.hasOwnName) this.#warnOnce('Give a11y-tabs a label, or a11y-tab-list an aria-label.');
  }

  /** For when `activeTab` names no tab: the selected one, else its neighbour, else the first. */
  #fallBack(order: Tab[] = []): Part | undefined {
    const { activeTab, selected } = this;
    const position = order.indexOf(selected as Tab) + 1;
    const near = activeTab == null ? [] : [selected, ...order.slice(position), ...order.slice(0, position).reverse()];
    const candidates = [...near, ...this.#inOrder()].map(tab => this.find('a11y-tab', tab?.value)).filter(tab => this.#isEnabled(tab));
    // None is usable while the whole set is hidden.
    const tab = candidates.find(candidate => isUsable(candidate!.host)) ?? candidates[0];
    if (tab && (activeTab == null || activeTab === this.#matched)) this.activeTab = tab.value;
    return this.find('a11y-tab', this.activeTab) ?? tab;
  }

  #show(tab: Part | undefined, others: Iterable<Part> = []): void {
    const { selected, shown } = this;
    this.selected = tab;
    this.shown = this.find('a11y-tab-panel', tab?.value);
    this.#matched = this.find('a11y-tab', this.activeTab) && this.activeTab;
    // A hidden panel still has a box, so the guard would not see that the panel itself had lost focus.
    if (shown !== this.shown && contains(shown?.host, activeElement()) && !tryFocus(tab?.host)) forceFocus(this.host);
    for (const part of [...others, selected, shown, tab, this.shown]) if (part !== this.list) part?.render(this);
    // Last, since it reads styles.
    this.list?.render(this);
  }

  #isEnabled(tab?: Part): boolean {
    return this.tabAt(tab?.host)?.disabled === false && !tab!.host.matches(':disabled');
  }

  #inOrder(): Tab[] {
    const tabs: Tab[] = [];
    if (this.list) findItem(this.list.host, element => void (this.tabAt(element) && tabs.push(this.tabAt(element)!)));
    return tabs;
  }

  #warnOnce(message: string): void {
    if (!this.#hasWarned) warn(message, this.host);
    this.#hasWarned = true;
  }
}
