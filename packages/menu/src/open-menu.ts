import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isElement, isTab, listen } from '@aurelia-a11y/core/internal';
import {
  createTypeahead,
  findItem,
  forceFocus,
  itemForKey,
  itemForSearch,
  tryFocus,
} from '@aurelia-a11y/focus/internal';
import { followPointer } from './follow-pointer.ts';
import { inwardKey, isSpokenFor } from './keys.ts';
import { menuItemOf } from './menu-item.ts';
import { isDisabled, isItemOf, listOf } from './structure.ts';
import { submenus } from './submenus.ts';

/** What an open menu needs of whatever opened it. */
export interface MenuOwner {
  /** The control that focus goes back to. */
  opener: HTMLElement;
  /** Closes it on the user's behalf, unless the app vetoes that. */
  close(reason: 'select' | 'blur' | 'escape'): void;
}

const openMenus = /* @__PURE__ */ new WeakMap<Element, OpenMenu>();

/** The keys, clicks and pointer moves in a `role="menu"` list, for as long as it shows. It knows of no trigger. */
export class OpenMenu {
  private readonly list: HTMLElement;
  private readonly owner: MenuOwner;
  /** The owner of the outermost menu, which for any but a submenu is its own. */
  private readonly rootOwner: MenuOwner;
  private readonly typeahead = createTypeahead();
  private readonly stopListening: Dispose;
  private isSpacePressed = false;

  constructor(list: HTMLElement, owner: MenuOwner) {
    const outerList = listOf(list);
    this.list = list;
    this.owner = owner;
    this.rootOwner = (outerList && openMenus.get(outerList)?.rootOwner) ?? owner;
    openMenus.set(list, this);
    this.stopListening = disposeAll(
      listen(list, 'keydown', event => this.onKeydown(event)),
      // In the capture phase, which is before a disabled item's own click handlers.
      listen(list, 'click', event => this.onClick(event), true),
      followPointer(list, event => this.itemOf(event)),
    );
  }

  focusEdge(edge: 'first' | 'last'): void {
    tryFocus(findItem(this.list, this.isItem, undefined, edge === 'last') ?? this.list);
  }

  dispose(): void {
    this.stopListening();
    openMenus.delete(this.list);
  }

  private readonly isItem = (element: HTMLElement): boolean => isItemOf(this.list, element);

  /** The item of this menu, and not of a submenu or a dialog within it, on which the event happened. */
  private itemOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath().filter(isElement);
    return listOf(path[0]!) === this.list ? path.find(this.isItem) : undefined;
  }

  private onClick(event: Event): void {
    const item = this.itemOf(event);
    if (!item) return;
    if (isDisabled(item)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (!submenus.has(item)) {
      this.choose(item);
    }
  }

  private choose(element: HTMLElement): void {
    const { opener } = this.rootOwner;
    // A link with the role of an item has no view model.
    const item = menuItemOf(element);
    if (item?.keepOpen || (item?.type && this.isSpacePressed)) {
      item.select();
      return;
    }
    // Focus goes first, so that whatever the app opens, a native dialog too, takes the button for its opener.
    forceFocus(opener, { preventScroll: true });
    const isAccepted = item?.select() ?? true;
    if (isAccepted) this.rootOwner.close('select');
    const isStillOpen = openMenus.has(this.list);
    if (isStillOpen && activeElement() === opener) tryFocus(element);
  }

  private onKeydown(event: KeyboardEvent): void {
    const item = this.itemOf(event);
    if (!item && event.target !== this.list) return;
    tryFocus(this.destinationOf(event, item));
    if (isSpokenFor(event)) return;

    // On Tab, focus goes back to the button, and the browser tabs on from there.
    if (isTab(event)) this.rootOwner.close('blur');
    else if (event.key === 'Enter' || event.key === ' ') this.press(event, item);
    else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') this.stepSideways(event, item);
  }

  private destinationOf(event: KeyboardEvent, from: HTMLElement | undefined): HTMLElement | undefined {
    const search = this.typeahead(event);
    if (search) return itemForSearch(search, this.list, this.isItem, from);
    return itemForKey(event, this.list, this.isItem, from, 'vertical');
  }

  private press(event: KeyboardEvent, item: HTMLElement | undefined): void {
    event.preventDefault();
    // The key that opened the menu may still be held.
    if (event.repeat) return;
    this.isSpacePressed = event.key === ' ';
    item?.click();
    this.isSpacePressed = false;
  }

  private stepSideways(event: KeyboardEvent, item: HTMLElement | undefined): void {
    // Claimed even where it leads nowhere, or a toolbar or tab list around the menu would act on it.
    event.preventDefault();
    if (event.key === inwardKey(this.list)) return;
    const submenu = item && submenus.get(item);
    if (submenu?.openList()) submenu.close('escape');
    else if (this.owner !== this.rootOwner) this.owner.close('escape');
  }
}
