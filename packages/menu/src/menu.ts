import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { Flyout, flyoutBindables, type FocusedPopupOptions } from '@aurelia-a11y/popover/internal';
import type { CustomElementStaticAuDefinition, PartialCustomElementDefinition } from '@aurelia/runtime-html';
import { inwardKey, isSpokenFor } from './keys.ts';
import template from './menu.html?raw';
import surfaceTemplate from './surface.html?raw';
import { OpenMenu } from './open-menu.ts';
import { bars, isDisabled, isItemOf, listOf } from './structure.ts';
import { type Entry, submenus } from './submenus.ts';

const surfaceView = { name: 'a11y-menu-surface', template: surfaceTemplate };

/**
 * A menu, opened by the button in slot `trigger`. Inside another menu it is a submenu.
 * @fires a11y-change The user is opening or closing it. The detail is `{ open, reason }`.
 */
export class Menu extends Flyout {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu',
    template,
    bindables: flyoutBindables('a11y-menu'),
  };

  /** @internal Whether its trigger is an item of a menu or a bar. */
  isItem: boolean = false;
  /** @internal */
  protected readonly role = 'menu';
  /** @internal */
  protected readonly surfaceView: PartialCustomElementDefinition = surfaceView;

  private isNested = false;
  /** Hovering has opened it, and has left focus on the trigger. */
  private isPreview = false;
  private openMenu?: OpenMenu;
  private entry: Entry = 'first';

  /** @internal */
  override attached(): void {
    const list = listOf(this.host);
    this.isNested = !!list?.classList.contains('a11y-menu');
    this.isItem = this.isNested || bars.has(list!);
    super.attached();
  }

  /** @internal */
  protected override popupOptions(): Partial<FocusedPopupOptions> {
    const options: Partial<FocusedPopupOptions> = {
      ...super.popupOptions(),
      // Stacks the items when there is no stylesheet.
      display: 'grid',
      isStop: element => isItemOf(this.surface, element),
    };
    if (!this.isNested) return options;
    // With no host of its own, a submenu's events go on to the outermost menu's.
    const placement = this.placement ?? 'end-start';
    return { ...options, placement, gap: 2, arrow: false, passesPress: true, host: undefined };
  }

  /** @internal */
  protected override activate(): void {
    // A menu that hovering has just opened must not close under the click that was meant to open it.
    if (this.isNested || this.isPreview) this.openAt('first');
    else super.activate();
  }

  /** @internal */
  protected override connect(trigger: HTMLElement): Dispose {
    if (this.isItem) this.becomeItem(trigger);
    return disposeAll(
      super.connect(trigger),
      listen(trigger, 'keydown', event => this.onTriggerKeydown(event, trigger)),
    );
  }

  /** @internal */
  protected enter(list: HTMLElement, trigger: HTMLElement): Dispose {
    const openMenu = new OpenMenu(list, { opener: trigger, close: reason => this.request(false, reason) });
    this.openMenu = openMenu;
    this.focusEntry();
    return () => {
      openMenu.dispose();
      this.openMenu = undefined;
      this.isPreview = false;
    };
  }

  private becomeItem(trigger: HTMLElement): void {
    trigger.setAttribute('role', 'menuitem');
    // A bar keeps one of its items in the Tab order.
    if (this.isNested) trigger.tabIndex = -1;
    submenus.set(trigger, {
      openList: () => (this.open ? this.surface : undefined),
      open: entry => this.openAt(entry),
      close: reason => this.request(false, reason),
    });
  }

  private onTriggerKeydown(event: KeyboardEvent, trigger: HTMLElement): void {
    const entries: Record<string, Entry> = this.isNested
      ? { [inwardKey(trigger)]: 'first' }
      : { ArrowDown: 'first', ArrowUp: 'last' };
    const entry = entries[event.key];
    if (!entry || isSpokenFor(event) || isDisabled(trigger)) return;
    event.preventDefault();
    this.openAt(entry);
  }

  private openAt(entry: Entry): void {
    this.request(true, 'trigger');
    // The app has vetoed it.
    if (!this.open) return;
    this.entry = entry;
    if (this.openMenu) this.focusEntry();
  }

  private focusEntry(): void {
    const { entry } = this;
    this.entry = 'first';
    this.isPreview = entry === 'trigger';
    if (entry !== 'trigger') this.openMenu!.focusEdge(entry);
  }
}
