// What the parts and their set know of each other. The DOM joins them, since attributes give no DI to descendants.
import { type ItemValue, warn } from '@aurelia-a11y/core';
import { matches, parentOf } from '@aurelia-a11y/core/internal';
import { isUsable } from '@aurelia-a11y/focus/internal';

export interface Part {
  readonly host: HTMLElement;
  /** Writes the part's present state to its element. */
  render(): void;
}

export interface ListPart extends Part {
  /** Whether the author has named the list. */
  isNamed(): boolean;
}

export interface PanelPart extends Part {
  readonly options: { readonly value: ItemValue | undefined };
}

export interface TabPart extends Part {
  readonly options: { readonly value: ItemValue | undefined; readonly disabled: boolean; readonly closable: boolean };
}

export interface PartsByValue<Member> {
  add(part: Member): void;
  delete(part: Member): void;
  find(value: ItemValue | undefined): Member | undefined;
}

/** The bindables of `a11y-tabs` that its parts follow. */
export interface TabOptions {
  activeTab?: ItemValue;
  readonly label?: string;
  readonly activation?: 'automatic' | 'manual';
  readonly orientation: 'horizontal' | 'vertical';
}

/** A set of tabs, as its parts see it. */
export interface TabGroup {
  readonly host: HTMLElement;
  readonly options: TabOptions;
  readonly tabs: PartsByValue<TabPart>;
  readonly panels: PartsByValue<PanelPart>;
  readonly selected?: TabPart;
  readonly shown?: PanelPart;
  list?: ListPart;
  /** Selects a tab for the user. False if that was refused. */
  select(tab: TabPart | undefined): boolean;
  /** Call it before a part comes or goes, and when one has changed. */
  invalidate(): void;
}

/** A panel, as the `a11y-tab-content` inside it sees it. */
export interface ContentHolder {
  readonly renderers: Set<() => unknown>;
  isShown(): boolean;
}

export const groupsByHost: WeakMap<Node, TabGroup> = new WeakMap();
/** A list that is outside any set is here too, so that its tabs do not repeat its warning. */
export const groupsByList: WeakMap<Node, TabGroup | undefined> = new WeakMap();
export const holdersByPanel: WeakMap<Node, ContentHolder> = new WeakMap();
export const tabsByHost: WeakMap<EventTarget, TabPart> = new WeakMap();

/** The entry of the nearest element around the node that has one. If none has, it gives the warning. */
export function findAround<Entry>(node: Node, entries: WeakMap<Node, Entry>, warning: string): Entry | undefined {
  for (let element = parentOf(node as Element); element; element = parentOf(element)) {
    if (entries.has(element)) return entries.get(element);
  }
  warn(warning, node);
  return undefined;
}

export function tabAt(target: EventTarget | null | undefined): TabPart | undefined {
  return target ? tabsByHost.get(target) : undefined;
}

export function isEnabled(tab: TabPart | undefined): tab is TabPart {
  return !!tab && !tab.options.disabled && !matches(tab.host, ':disabled');
}

/** Whether the element is a tab that arrows stop at. */
export function isReachable(element: HTMLElement | null | undefined): element is HTMLElement {
  return isEnabled(tabAt(element)) && isUsable(element!);
}
