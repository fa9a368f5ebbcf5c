import { type Dispose, disposeAll, isElement, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { createTypeahead, findItem, itemForKey, itemForSearch, tryFocus } from '@aurelia-a11y/focus/internal';
import { inwardKey, isSpokenFor } from '../keys.ts';
import { menuItemOf } from '../menu-item.ts';
import { isDisabled, isItemOf, listOf } from '../structure.ts';
import { type Entry, submenus } from '../submenus.ts';

/** The keys, clicks and pointer moves that lead along a menubar. Each menu deals with those within it. */
export class BarInput {
  private readonly bar: HTMLElement;
  private readonly typeahead = createTypeahead();
  private lastMove?: { x: number; y: number };

  constructor(bar: HTMLElement) {
    this.bar = bar;
  }

  listen(): Dispose {
    const { bar } = this;
    return disposeAll(
      listen(bar, 'keydown', event => this.onBarKeydown(event)),
      // In the capture phase, since an open menu keeps its keys from bubbling.
      listen(bar, 'keydown', event => this.onMenuKeydown(event), true),
      // In the capture phase, which is before a disabled item's own click handlers.
      listen(bar, 'click', event => this.onClick(event), true),
      listen(bar, 'pointermove', event => this.onPointerMove(event)),
    );
  }

  private readonly isItem = (element: HTMLElement): boolean => isItemOf(this.bar, element);

  private itemOf(event: Event): HTMLElement | undefined {
    return event.composedPath().filter(isElement).find(this.isItem);
  }

  /** The item whose menu is open. */
  private openItem(): HTMLElement | undefined {
    return findItem(this.bar, element => isOpen(element) && this.isItem(element));
  }

  private onBarKeydown(event: KeyboardEvent): void {
    const item = this.itemOf(event);
    if (!item) return;
    const search = this.typeahead(event);
    const destination = search
      ? itemForSearch(search, this.bar, this.isItem, item)
      : itemForKey(event, this.bar, this.isItem, item, 'horizontal');
    if (destination) this.moveTo(destination, 'first');
    if (isSpokenFor(event)) return;

    if (isTab(event)) submenus.get(item)?.close('blur');
    else if (event.key === 'Enter' || event.key === ' ') press(event, item);
  }

  /** A sideways arrow that leads neither into nor out of a submenu goes on to the next menu. */
  private onMenuKeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    const origin = event.composedPath()[0] as HTMLElement;
    const list = matches(origin, '[role=menu]') ? origin : listOf(origin);
    const openItem = this.openItem();
    if (!list || list === this.bar || !openItem) return;

    const entersSubmenu = submenus.has(origin) && !isDisabled(origin);
    const leavesSubmenu = isOpen(origin) || listOf(list) !== this.bar;
    const staysInMenu = event.key === inwardKey(list) ? entersSubmenu : leavesSubmenu;
    if (staysInMenu) return;
    const destination = itemForKey(event, this.bar, this.isItem, openItem, 'horizontal');
    if (destination) this.moveTo(destination, 'first');
  }

  private onClick(event: Event): void {
    const item = this.itemOf(event);
    if (!item) return;
    if (isDisabled(item)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (!submenus.has(item)) {
      menuItemOf(item)?.select();
    }
  }

  private onPointerMove(event: PointerEvent): void {
    const { clientX: x, clientY: y } = event;
    // WebKit reports a move when the keyboard changes the page under a still mouse.
    const isStill = x === this.lastMove?.x && y === this.lastMove.y;
    this.lastMove = { x, y };
    if (event.pointerType === 'touch' || isStill) return;
    const item = this.itemOf(event);
    if (item && submenus.has(item) && !isDisabled(item) && this.openItem()) this.moveTo(item, 'trigger');
  }

  /** Focuses the item. If a menu was open, the item's own takes its place. */
  private moveTo(item: HTMLElement, entry: Entry): void {
    const openItem = this.openItem();
    if (item === openItem) return;
    if (openItem) submenus.get(openItem)!.close('blur');
    // The app has vetoed the closing.
    if (openItem && isOpen(openItem)) return;
    tryFocus(item);
    if (openItem && !isDisabled(item)) submenus.get(item)?.open(entry);
  }
}

function isOpen(item: Element): boolean {
  return !!submenus.get(item)?.openList();
}

function press(event: KeyboardEvent, item: HTMLElement): void {
  event.preventDefault();
  // The key that chose an item, and so brought focus back here, may still be held.
  if (!event.repeat) item.click();
}
