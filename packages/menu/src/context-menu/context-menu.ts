import { asTarget, asText, contains, isShown, type Target, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  hasName,
  hasPage,
  listen,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { type DismissReason, ILayerStack } from '@aurelia-a11y/focus';
import { tryFocus } from '@aurelia-a11y/focus/internal';
import { FocusedPopup, isBehindModal, nameSurface } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { OpenMenu } from '../open-menu.ts';
import { isItemOf, listOf } from '../structure.ts';
import template from '../surface.html?raw';
import { type Call, Gestures } from './gestures.ts';
import { type Place, placeFor, targetOf } from './place.ts';
import { Regions } from './regions.ts';

/** The detail of `a11y-open`. */
export interface ContextMenuOpening {
  /** The element that was pressed, or that has focus. */
  target: HTMLElement;
}

/**
 * A menu that opens anywhere inside its target, by right click, long press, Shift+F10 or the Menu key.
 * @fires a11y-open The user is opening it. The detail is `{ target }`. After a veto the browser shows its own menu.
 */
export class ContextMenu {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-context-menu',
    template,
    bindables: parsedBindables('a11y-context-menu', { label: asText(), for: asTarget() }),
  };

  /** The accessible name. */
  label: string = '';
  /** The element inside which it opens. A selector may match several. */
  for: Target | undefined = '';

  /** @internal */
  surface!: HTMLElement;

  private readonly host = resolveHost();
  /** There is one while it is attached to a page. */
  private popup?: FocusedPopup;
  private gestures?: Gestures;
  /** The call that it opens for, once the app has rendered its items. */
  private pendingCall?: Call;
  private leave?: Dispose;
  private stopAwaitingModal?: Dispose;
  private hasWarnedOfPlace = false;

  constructor() {
    // The stack rescues focus when the app removes the row that it went back to.
    resolve(ILayerStack);
  }

  /** @internal */
  attached(): void {
    const { host } = this;
    this.labelChanged();
    if (!this.label && !hasName(host)) warn('a11y-context-menu has no accessible name. Give it a label.', host);
    // A binding never leaves it empty, and one that has no element yet is no mistake.
    if (this.for === '') warn('a11y-context-menu has no target. Give it one, as in for="#rows".', host);
    if (hasPage()) this.popup = new FocusedPopup(this.surface);
    this.forChanged();
  }

  /** @internal */
  detaching(): void {
    this.gestures?.dispose();
    this.gestures = undefined;
    this.hide(true);
    this.popup?.dispose();
    this.popup = undefined;
  }

  /** @internal */
  labelChanged(): void {
    nameSurface(this.surface, this.host, this.label);
  }

  /** @internal */
  forChanged(): void {
    if (!this.popup) return;
    this.close('navigation');
    this.gestures?.dispose();
    this.gestures = this.for ? new Gestures(new Regions(this.for, this.host), call => this.answer(call)) : undefined;
  }

  private answer(call: Call): boolean {
    if (!this.canShow()) return false;
    const detail: ContextMenuOpening = { target: targetOf(call) };
    this.hide(true);
    if (!emit(this.host, 'a11y-open', detail)) return false;
    this.pendingCall = call;
    void afterRender().then(() => {
      const place = this.pendingCall === call && placeFor(call);
      if (place) this.show(place);
    });
    return true;
  }

  private canShow(): boolean {
    const holder = this.surface.parentElement!;
    if (isShown(holder) && !isBehindModal(holder)) return true;
    if (this.hasWarnedOfPlace) return false;
    this.hasWarnedOfPlace = true;
    warn('a11y-context-menu is hidden, or is outside the dialog that it serves. Put it beside its target.', this.host);
    return false;
  }

  private show(place: Place): void {
    const { host, surface } = this;
    const { anchor, opener } = place;
    this.pendingCall = undefined;
    // A long press moves no focus, and a grid must know the row that the user is on.
    tryFocus(opener, { preventScroll: true });
    this.labelChanged();
    this.popup!.show({
      ...place,
      host,
      scope: host,
      trigger: null,
      gap: 2,
      display: 'grid',
      isStop: element => isItemOf(surface, element),
      dismiss: reason => this.close(reason),
      onBlur: () => this.close('blur'),
    });
    const openMenu = new OpenMenu(surface, { opener, close: reason => this.close(reason) });
    anchor.setAttribute('data-context-menu-open', '');
    this.leave = disposeAll(
      () => openMenu.dispose(),
      () => anchor.removeAttribute('data-context-menu-open'),
      listen(surface, 'contextmenu', keepNativeMenuAway),
      listen(window, 'contextmenu', event => this.yieldToNativeMenu(event)),
    );
    openMenu.focusEdge('first');
  }

  /** The browser's menu swallows the release of the press, which would else have closed this one. */
  private yieldToNativeMenu(event: Event): void {
    const origin = event.composedPath()[0] as Element;
    if (!event.defaultPrevented && !contains(this.surface, origin)) this.close('outside');
  }

  private close(reason: DismissReason | 'select' | 'blur'): void {
    const modal = this.popup?.nativeModal;
    this.stopAwaitingModal?.();
    if (modal) this.stopAwaitingModal = listen(modal, 'close', () => this.close(reason));
    // The user may have scrolled away from the target.
    else this.hide(reason === 'outside' || reason === 'navigation');
  }

  private hide(keepsScroll: boolean): void {
    this.pendingCall = undefined;
    this.stopAwaitingModal?.();
    this.gestures?.forgetAnswer();
    this.popup?.hide(keepsScroll);
    this.leave?.();
    this.leave = undefined;
  }
}

/** Windows sends the event when the Menu key is released, by which time focus is on an item. */
function keepNativeMenuAway(event: Event): void {
  const origin = event.composedPath()[0] as Element;
  if (origin === event.currentTarget || listOf(origin)) event.preventDefault();
}
