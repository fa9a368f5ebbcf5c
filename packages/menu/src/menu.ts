import { activeElement, isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, isTab, listen } from '@aurelia-a11y/core/internal';
import { createTypeahead, findItem, isUsable, itemForKey, itemForSearch, tryFocus } from '@aurelia-a11y/focus/internal';
import { Flyout, flyoutBindables, flyoutTemplate, type PopupOptions } from '@aurelia-a11y/popover/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { MenuItem } from './menu-item.ts';
import { followPointer } from './pointer.ts';
import { isMenuItem, listOf, viewModelOf } from './structure.ts';

/** Where focus goes on opening. */
type Entry = 'first' | 'last' | 'trigger';

const menusByTrigger = new WeakMap<Element, Menu>();

/**
 * A menu, opened by the button in slot `trigger`. Inside another menu it is a submenu.
 * @fires a11y-change The user is opening or closing it. The detail is `{ open, reason }`.
 */
export class Menu extends Flyout {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu',
    template: flyoutTemplate('a11y-menu', 'menu', '<div if.bind="isNested && label" tabindex="-1">${label}</div>'),
    bindables: flyoutBindables('a11y-menu'),
  };

  /** @internal */
  isNested: boolean = false;
  /** @internal */
  protected override isStop = (element: HTMLElement): boolean =>
    isMenuItem(element) && listOf(element) === this.surface && isUsable(element);

  private parent?: Menu;
  private entry: Entry = 'first';
  private isSpacePressed = false;

  /** @internal */
  override attached(): void {
    this.parent = viewModelOf(listOf(this.host)?.parentElement?.parentElement, Menu);
    this.isNested = !!this.parent;
    super.attached();
  }

  /** @internal */
  preview(): void {
    this.openAt('trigger');
  }

  /** @internal */
  protected override popupOptions(): Partial<PopupOptions> {
    return this.parent ? { placement: this.placement ?? 'end-start', gap: 2, passesPress: true } : super.popupOptions();
  }

  /** @internal */
  protected override activate(): void {
    // A submenu that hovering has just opened must not close under the click that was meant to open it.
    if (this.parent) this.openAt('first');
    else super.activate();
  }

  /** @internal */
  protected override connect(trigger: HTMLElement): Dispose {
    menusByTrigger.set(trigger, this);
    if (this.parent) Object.assign(trigger, { role: 'menuitem', tabIndex: -1 });
    return disposeAll(
      super.connect(trigger),
      listen(trigger, 'keydown', event => {
        const entries: Record<string, Entry> = this.parent
          ? { [sideKey(trigger, true)]: 'first' }
          : { ArrowDown: 'first', ArrowUp: 'last' };
        const entry = entries[event.key];
        if (!entry || isSpokenFor(event) || trigger.ariaDisabled === 'true') return;
        event.preventDefault();
        this.openAt(entry);
      }),
    );
  }

  /** @internal */
  protected enter(): Dispose {
    const { surface } = this;
    const typeahead = createTypeahead();
    // Stacks the items when there is no stylesheet.
    surface.style.display = 'grid';
    this.focusEntry();
    return disposeAll(
      listen(surface, 'keydown', event => this.onKeydown(event, typeahead)),
      // In the capture phase, which is before a disabled item's own click handlers.
      listen(surface, 'click', event => this.onClick(event), true),
      followPointer(
        surface,
        event => this.itemOf(event),
        item => menusByTrigger.get(item),
      ),
      () => (surface.style.display = ''),
    );
  }

  private get root(): Menu {
    return this.parent?.root ?? this;
  }

  private openAt(entry: Entry): void {
    this.entry = entry;
    if (this.open) return this.focusEntry();
    this.request(true, 'trigger');
    if (!this.open) this.entry = 'first';
  }

  private focusEntry(): void {
    const { surface, entry } = this;
    this.entry = 'first';
    if (entry !== 'trigger') tryFocus(findItem(surface, this.isStop, undefined, entry === 'last') ?? surface);
  }

  /** The item of this menu, and not of a submenu or a dialog within it, on which the event happened. */
  private itemOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath().filter(node => node instanceof HTMLElement);
    return listOf(path[0]!) === this.surface ? path.find(this.isStop) : undefined;
  }

  private onClick(event: Event): void {
    const element = this.itemOf(event);
    if (element?.ariaDisabled === 'true') {
      event.preventDefault();
      event.stopPropagation();
    } else if (element && !menusByTrigger.has(element)) {
      this.choose(element);
    }
  }

  private choose(element: HTMLElement): void {
    const { root } = this;
    const item = viewModelOf(element, MenuItem);
    if (item?.keepOpen || (item?.type && this.isSpacePressed)) return void item.select();
    // Focus goes first, so that whatever the app opens, a native dialog too, takes the button for its opener.
    tryFocus(root.trigger, { preventScroll: true });
    if (item?.select() ?? true) root.request(false, 'select');
    if (this.open && root.open && activeElement() === root.trigger) tryFocus(element);
  }

  private onKeydown(event: KeyboardEvent, typeahead: ReturnType<typeof createTypeahead>): void {
    const { surface, isStop } = this;
    const { key } = event;
    const item = this.itemOf(event);
    if (!item && event.target !== surface) return;

    const search = typeahead(event);
    const next = search
      ? itemForSearch(search, surface, isStop, item)
      : itemForKey(event, surface, isStop, item, 'vertical');
    if (next) tryFocus(next);
    if (isSpokenFor(event)) return;

    if (isTab(event)) {
      // Focus goes back to the button, and the browser tabs on from there.
      this.root.request(false, 'blur');
    } else if (key === 'Enter' || key === ' ') {
      event.preventDefault();
      this.isSpacePressed = key === ' ';
      // The key that opened the menu may still be held.
      if (!event.repeat) item?.click();
      this.isSpacePressed = false;
    } else if (key === 'ArrowLeft' || key === 'ArrowRight') {
      // Claimed even where it leads nowhere, or a toolbar or tab list around the menu would act on it.
      event.preventDefault();
      if (key !== sideKey(surface, false)) return;
      const submenu = item && menusByTrigger.get(item);
      (submenu?.open ? submenu : this.parent && this)?.request(false, 'escape');
    }
  }
}

/** The arrow that leads into a submenu, or out of one. */
function sideKey(element: Element, inward: boolean): string {
  return isRtl(element) === inward ? 'ArrowLeft' : 'ArrowRight';
}

function isSpokenFor(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isComposing(event);
}
