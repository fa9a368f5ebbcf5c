import { type Dispose, disposeAll, emit, listen, matches } from '@aurelia-a11y/core/internal';
import { itemForKey } from '@aurelia-a11y/focus/internal';
import { isEnabled, isReachable, tabAt, type TabGroup, type TabPart } from './parts.ts';
import { scrollToTab } from './scroll-to-tab.ts';

/** Takes the clicks and keys of every tab in the list. */
export function listenToTabs(list: HTMLElement, group: TabGroup): Dispose {
  return disposeAll(
    listen(list, 'click', event => onClick(event, group), true),
    listen(list, 'auxclick', onAuxClick, true),
    listen(list, 'keydown', event => onKeydown(event, list, group)),
  );
}

function onClick(event: MouseEvent, group: TabGroup): void {
  const tab = tabOf(event);
  if (!tab) return;
  if (!isEnabled(tab)) {
    swallow(event);
  } else if (matches(event.composedPath()[0] as Element, '.a11y-tab-close')) {
    askToClose(tab, group);
    if (isLink(tab.host)) swallow(event);
  } else if (!opensElsewhere(event, tab.host)) {
    const isSelected = group.select(tab);
    if (!isSelected && isLink(tab.host)) swallow(event);
  }
}

/** The middle button opens a link with no `click`. */
function onAuxClick(event: MouseEvent): void {
  const tab = tabOf(event);
  if (tab && !isEnabled(tab)) swallow(event);
}

function onKeydown(event: KeyboardEvent, list: HTMLElement, group: TabGroup): void {
  const tab = tabAt(event.composedPath()[0]);
  if (!tab || event.defaultPrevented) return;
  if (event.key === 'Delete') askToClose(tab, group);
  else if (event.key === 'Enter' || event.key === ' ') clickByKey(event, tab.host);
  else moveByKey(event, tab.host, list, group);
}

function askToClose({ options }: TabPart, group: TabGroup): void {
  if (options.closable && !options.disabled) emit(group.host, 'a11y-close', { value: options.value });
}

function clickByKey(event: KeyboardEvent, tab: HTMLElement): void {
  const browserClicks = tab.localName === 'button' || (isLink(tab) && event.key === 'Enter');
  if (browserClicks) return;
  event.preventDefault();
  tab.click();
}

function moveByKey(event: KeyboardEvent, from: HTMLElement, list: HTMLElement, group: TabGroup): void {
  const next = itemForKey(event, list, isReachable, from, group.options.orientation);
  if (!next) return;
  next.focus();
  // Focus leaves a tab that is partly in view as it is.
  scrollToTab(next, group.host);
  if (group.options.activation !== 'manual') group.select(tabAt(next));
}

function tabOf(event: Event): TabPart | undefined {
  return tabAt(event.composedPath().find(tabAt));
}

function isLink(tab: HTMLElement): boolean {
  return matches(tab, 'a[href]');
}

/** Whether the click opens a link in another window, or saves it, and so leaves this page as it is. */
function opensElsewhere(event: MouseEvent, tab: HTMLElement): boolean {
  return isLink(tab) && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** Aurelia's router follows a link even when its click is cancelled, so it must not hear of it. */
function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
