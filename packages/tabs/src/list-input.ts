import { type Dispose, disposeAll, emit, listen } from '@aurelia-a11y/core/internal';
import { itemForKey } from '@aurelia-a11y/focus/internal';
import { isReachable, tabAt, type TabGroup, type TabPart } from './parts.ts';

/** Takes the clicks and keys of every tab in the list. */
export function listenToTabs(list: HTMLElement, group: TabGroup): Dispose {
  return disposeAll(
    listen(list, 'click', event => onClick(event, group), true),
    listen(list, 'keydown', event => onKeydown(event, list, group)),
  );
}

function onClick(event: MouseEvent, group: TabGroup): void {
  const path = event.composedPath();
  const tab = tabAt(path.find(tabAt));
  if (!tab) return;
  if ((path[0] as Element).matches('.a11y-tab-close')) askToClose(tab, group);
  else group.select(tab);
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
  if (tab.localName === 'button') return;
  event.preventDefault();
  tab.click();
}

function moveByKey(event: KeyboardEvent, from: HTMLElement, list: HTMLElement, group: TabGroup): void {
  const next = itemForKey(event, list, isReachable, from, group.options.orientation);
  if (!next) return;
  next.focus();
  if (group.options.activation !== 'manual') group.select(tabAt(next));
}
