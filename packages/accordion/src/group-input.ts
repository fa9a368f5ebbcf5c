import { type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { focusNear, guardFocus, isUsable, itemForKey, type Spot, tryFocus } from '@aurelia-a11y/focus/internal';
import type { Group } from './group.ts';
import type { ItemView } from './item-view.ts';

/** Takes the clicks and keys of all the group's headers, follows the URL, and keeps focus from being lost. */
export function operate(group: Group): Dispose {
  group.isSettled = false;
  if (!hasPage()) return () => {};
  return disposeAll(
    guardFocus(group.host, spot => planRescue(spot, group)),
    listen(group.host, 'click', event => onClick(event, group), true),
    listen(group.host, 'keydown', event => onKeydown(event, group)),
    listen(window, 'hashchange', () => group.followFragment()),
    () => group.release(),
  );
}

function onClick(event: Event, group: Group): void {
  for (const node of event.composedPath()) {
    const item = group.itemOfButton(node as Element);
    if (item) group.toggle(item);
  }
}

function onKeydown(event: KeyboardEvent, group: Group): void {
  const from = event.composedPath()[0] as HTMLElement;
  if (!group.options.arrowKeys || !group.itemOfButton(from)) return;
  itemForKey(event, group.host, element => isEnabledHeader(element, group), from, 'vertical')?.focus();
}

function planRescue(spot: Spot, group: Group): () => boolean {
  const item = group.itemAround(spot.path[0]);
  return () => {
    if (item && (focusNear(spot, item.host) || focusSuccessor(item, group))) return true;
    return focusNear(spot, group.host, element => isEnabledHeader(element, group));
  };
}

/** Where the app has replaced its data, the item is likely to be back under the same title. */
function focusSuccessor({ state: { title } }: ItemView, group: Group): boolean {
  const namesakes = [...group.items.values()].filter(item => item.state.title === title);
  return !!title && namesakes.length === 1 && tryFocus(namesakes[0]!.button);
}

function isEnabledHeader(element: HTMLElement, group: Group): boolean {
  return group.itemOfButton(element)?.state.disabled === false && isUsable(element);
}
