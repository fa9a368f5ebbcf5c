import { activeElement, ancestry, asFlag, asText, contains, isRtl, uniqueId, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  emit,
  hasPage,
  isElement,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import type { DismissReason } from '@aurelia-a11y/focus';
import { findItem, itemForKey, tryFocus } from '@aurelia-a11y/focus/internal';
import { finishClosing, Landing, onFocusLeaving, showPopup, whenShowable } from '@aurelia-a11y/popover/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { wrapInListItems } from '../list-items.ts';
import { isPlainClick } from '../plain-click.ts';
import { HoverIntent } from './hover-intent.ts';
import { isStopOf, moveInList } from './move-in-list.ts';
import template from './nav-panel.html?raw';

type Reason = 'trigger' | 'hover' | 'escape' | 'outside' | 'blur' | 'select';

/** The list of each panel that shows, and how to ask it to close. */
const shownLists = /* @__PURE__ */ new Map<HTMLElement, () => void>();

/**
 * A button in an `a11y-nav-menu` that shows a list of links.
 *
 * @fires a11y-change - Before the user opens or closes it, with `{ open, reason }`. It can be vetoed.
 */
export class NavPanel {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-nav-panel',
    template,
    processContent: wrapInListItems,
    bindables: parsedBindables('a11y-nav-panel', { label: asText(), open: asFlag() }, 'open'),
  };

  /** The button's text. */
  label = '';
  /** Whether the links show. */
  open = false;

  /** @internal */
  trigger!: HTMLElement;
  /** @internal */
  list!: HTMLElement;
  /** @internal */
  readonly listId: string = uniqueId();

  private readonly host = resolveHost();
  private readonly hover = new HoverIntent();
  private readonly landing = new Landing();
  /** Only the pointer's presence holds it open. */
  private isHeldByHover = false;
  private isAttached = false;
  private stopHovering?: Dispose;
  private stopWaiting?: Dispose;
  private stopShowing?: Dispose;

  attached(): void {
    const { host } = this;
    if (!ancestry(host).some(node => node.localName === 'a11y-nav-menu')) {
      warn('Put a11y-nav-panel inside an a11y-nav-menu.', host);
    } else if (!this.label) {
      warn('a11y-nav-panel has no name. Give it a label.', host);
    }
    this.stopHovering = this.hover.start(this.trigger, host, {
      onRest: () => this.onPointerRest(),
      onLeave: () => this.onPointerLeave(),
    });
    this.isAttached = true;
    this.openChanged();
  }

  detaching(): void {
    this.isAttached = false;
    this.stopHovering?.();
    this.stopWaiting?.();
    this.stopShowing?.();
    finishClosing(this.list);
    this.landing.empty();
    // A cached view must not come back open, with no pointer left to close it.
    if (this.isHeldByHover) this.open = false;
  }

  openChanged(): void {
    this.stopWaiting?.();
    if (!hasPage()) this.list.style.display = this.open ? '' : 'none';
    else if (!this.open) this.hide();
    else if (this.isAttached) this.stopWaiting = whenShowable(this.trigger, () => this.show());
  }

  /** @internal */
  onTriggerClick(event: MouseEvent): void {
    const isByPointer = event.detail > 0;
    // Whoever moves to the button and clicks means to open it, even if the hover came first.
    if (this.isHeldByHover && isByPointer) this.isHeldByHover = false;
    else this.request(!this.open, 'trigger');
  }

  /** @internal */
  onTriggerKeydown(event: KeyboardEvent): void {
    const { list } = this;
    const leadsIn = event.key === 'ArrowDown' || event.key === (isRtl(list) ? 'ArrowLeft' : 'ArrowRight');
    const isStop = (element: HTMLElement): boolean => isStopOf(list, element);
    if (!this.open || !leadsIn || !findItem(list, isStop)) return;
    itemForKey(event, list, isStop, undefined, 'both')?.focus();
  }

  /** @internal */
  onListKeydown(event: KeyboardEvent): void {
    moveInList(event, this.list);
  }

  /** @internal */
  onListClick(event: MouseEvent): void {
    // The router's `load` gives an `href` to whatever it is on.
    const isOnLink = event.composedPath().some(node => isElement(node) && node.hasAttribute('href'));
    if (isOnLink && isPlainClick(event)) this.request(false, 'select');
  }

  private onPointerRest(): void {
    const isAnotherInUse = this.otherLists().some(list => contains(list, activeElement()));
    if (!isAnotherInUse) this.request(true, 'hover');
  }

  private onPointerLeave(): void {
    if (this.isHeldByHover && !contains(this.list, activeElement())) this.request(false, 'hover');
  }

  private onDismiss(reason: DismissReason): void {
    if (reason === 'navigation') this.open = false;
    else this.request(false, reason);
  }

  /** Opens or closes it on the user's behalf, unless the app vetoes that. */
  private request(open: boolean, reason: Reason): void {
    this.hover.cancel();
    if (open === this.open || !emit(this.host, 'a11y-change', { open, reason })) return;
    this.isHeldByHover = open && reason === 'hover';
    this.open = open;
  }

  private otherLists(): HTMLElement[] {
    return [...shownLists.keys()].filter(list => list !== this.list && !contains(list, this.host));
  }

  private show(): void {
    const { list } = this;
    const onBlur = (): void => this.request(false, 'blur');
    for (const other of this.otherLists()) shownLists.get(other)?.();
    shownLists.set(list, onBlur);
    this.landing.fill(list.parentElement!);
    this.stopShowing = disposeAll(
      () => shownLists.delete(list),
      () => this.landing.emptySoon(),
      onFocusLeaving(this.host, list, onBlur),
      showPopup(list, {
        anchor: this.trigger,
        display: '',
        dismiss: reason => this.onDismiss(reason),
      }),
    );
  }

  private hide(): void {
    this.isHeldByHover = false;
    if (contains(this.list, activeElement())) tryFocus(this.trigger, { preventScroll: true });
    this.stopShowing?.();
  }
}
