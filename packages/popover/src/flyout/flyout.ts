import { asFlag, asText, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  emit,
  ensureId,
  hasPage,
  listen,
  matches,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { type DismissReason, ILayerStack } from '@aurelia-a11y/focus';
import { findItem } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import {
  IAuSlotsInfo,
  type ICustomElementController,
  type PartialCustomElementDefinition,
} from '@aurelia/runtime-html';
import { asPlacement, type Placement } from '../popup/placement.ts';
import { addView } from './add-view.ts';
import { FocusedPopup, type FocusedPopupOptions } from './focused-popup.ts';
import { canReferTo, nameSurface } from './name-surface.ts';
import { watchChildren } from './watch-children.ts';
import { whenShowable } from './when-showable.ts';

/** The detail of `a11y-change`. */
export interface OpenChange {
  open: boolean;
  reason: 'trigger' | 'escape' | 'outside' | 'blur' | 'select';
}

const controls = 'button,a[href],input,[tabindex]';

export function flyoutBindables(resource: string): ReturnType<typeof parsedBindables> {
  const parsers = { open: asFlag(), label: asText(), placement: asPlacement(), lazy: asFlag(), arrow: asFlag() };
  return parsedBindables(resource, parsers, 'open');
}

/**
 * What a popover and a menu share: a trigger, and a surface that it opens. A table may have one in each row, so until
 * it first opens it does no more than mark its trigger.
 */
export abstract class Flyout {
  /** Whether it is open. */
  open: boolean = false;
  /** The accessible name. The default is the trigger's. */
  label: string = '';
  /** The preferred side of the trigger, such as `top` or `bottom-end`. */
  placement?: Placement;
  /** Renders the content when it is first opened. */
  lazy: boolean = false;
  /** Draws an arrow that points at the trigger. */
  arrow: boolean = false;

  /** @internal A lazy one has none until it has opened. */
  surface?: HTMLElement;
  /** @internal */
  protected readonly host: HTMLElement = resolveHost();
  /** @internal The role of the surface. */
  protected abstract readonly role: string;
  /** @internal The markup of the surface, which it names with `ref="surface"`. */
  protected abstract readonly surfaceView: PartialCustomElementDefinition;

  /** @internal */
  declare readonly $controller: ICustomElementController;
  private readonly slots = resolve(IAuSlotsInfo);
  private hasSurface = false;
  private trigger?: HTMLElement;
  private popup?: FocusedPopup;
  private closeReason?: OpenChange['reason'] | DismissReason;
  private stopWatchingSlot?: Dispose;
  private releaseTrigger?: Dispose;
  private stopWaiting?: Dispose;
  private leave?: Dispose;

  constructor() {
    // The stack rescues focus when the app removes the trigger that it went back to.
    resolve(ILayerStack);
  }

  /** @internal */
  binding(): void {
    this.lazyChanged();
  }

  /** @internal */
  attached(): void {
    this.stopWatchingSlot = watchChildren(this.host, () => this.findTrigger());
    this.findTrigger();
    if (!this.trigger && !this.isTriggerPending()) {
      warn(`${this.host.localName} has nothing to open it. Put <button au-slot="trigger"> inside it.`, this.host);
    }
  }

  /** @internal */
  detaching(): void {
    this.stopWatchingSlot?.();
    this.setTrigger(undefined);
    this.popup?.dispose();
    this.popup = undefined;
  }

  /** @internal */
  openChanged(): void {
    const { trigger } = this;
    this.stopWaiting?.();
    if (this.open) this.renderSurface();
    if (!trigger) return;

    if (!hasPage()) this.reflect(trigger, this.open);
    else if (!this.open) this.hideAfterNativeModal();
    else if (!this.popup?.isShown) this.stopWaiting = whenShowable(trigger, () => this.show(trigger));
  }

  /** @internal */
  lazyChanged(): void {
    if (!this.lazy) this.renderSurface();
  }

  /** @internal */
  labelChanged(): void {
    if (this.surface && this.trigger) nameSurface(this.surface, this.host, this.label, this.trigger);
  }

  /** @internal */
  placementChanged(): void {
    this.popup?.reposition(this.popupOptions());
  }

  /** @internal */
  arrowChanged(): void {
    this.placementChanged();
  }

  /** @internal Opens or closes it on the user's behalf, unless the app vetoes that. */
  protected request(open: boolean, reason: OpenChange['reason']): void {
    if (open === this.open || !emit(this.host, 'a11y-change', { open, reason })) return;
    if (!open) this.closeReason = reason;
    this.open = open;
  }

  /** @internal Moves focus into the surface, which has just been shown. Gives what to undo on closing. */
  protected abstract enter(surface: HTMLElement, trigger: HTMLElement): Dispose | undefined;

  /** @internal */
  protected popupOptions(): Partial<FocusedPopupOptions> {
    return { placement: this.placement, arrow: this.arrow, host: this.host };
  }

  /** @internal The user has clicked the trigger. */
  protected activate(): void {
    this.request(!this.open, 'trigger');
  }

  /** @internal */
  protected connect(trigger: HTMLElement): Dispose {
    trigger.setAttribute('aria-haspopup', this.role);
    trigger.setAttribute('aria-expanded', 'false');
    // A click, and not a press, so that a touch that turns into a scroll opens nothing.
    return listen(trigger, 'click', event => {
      // A button with no type would submit the form around it.
      event.preventDefault();
      if (trigger.getAttribute('aria-disabled') !== 'true') this.activate();
    });
  }

  private renderSurface(): void {
    if (this.hasSurface) return;
    this.hasSurface = true;
    addView(this.$controller, this.surfaceView);
  }

  /** Whether the trigger's slot is in use, but has rendered nothing yet. */
  private isTriggerPending(): boolean {
    const first = this.host.firstElementChild;
    return this.slots.projectedSlots.includes('trigger') && (!first || first === this.surface?.parentElement);
  }

  private findTrigger(): void {
    const found = findItem(this.host, element => element === this.surface || matches(element, controls));
    this.setTrigger(found === this.surface ? undefined : found);
  }

  private setTrigger(trigger: HTMLElement | undefined): void {
    if (trigger === this.trigger) return;
    if (this.popup?.isShown) {
      this.hide();
      if (!trigger) this.open = false;
    }
    this.releaseTrigger?.();
    this.trigger = trigger;
    this.releaseTrigger = trigger && this.connect(trigger);
    this.openChanged();
  }

  private show(trigger: HTMLElement): void {
    const surface = this.surface!;
    this.closeReason = undefined;
    this.popup ??= new FocusedPopup(surface);
    this.popup.show({
      anchor: trigger,
      opener: trigger,
      scope: this.host,
      display: '',
      dismiss: reason => this.dismiss(reason),
      onBlur: () => this.request(false, 'blur'),
      ...this.popupOptions(),
    });
    this.reflect(trigger, true);
    this.leave = this.enter(surface, trigger);
  }

  private dismiss(reason: DismissReason): void {
    if (reason !== 'navigation') return this.request(false, reason);
    this.closeReason = reason;
    this.open = false;
  }

  private hideAfterNativeModal(): void {
    if (!this.popup?.isShown) return;
    const modal = this.popup.nativeModal;
    if (modal) this.stopWaiting = listen(modal, 'close', () => this.openChanged());
    else this.hide();
  }

  private hide(): void {
    const trigger = this.trigger!;
    // The user may have scrolled away from the trigger.
    const keepsScroll = this.closeReason === 'outside' || this.closeReason === 'navigation';
    this.popup!.hide(keepsScroll);
    this.leave?.();
    this.reflect(trigger, false);
  }

  private reflect(trigger: HTMLElement, isOpen: boolean): void {
    const { surface } = this;
    const isControlling = isOpen && surface && canReferTo(surface, trigger);
    trigger.setAttribute('aria-expanded', `${isOpen}`);
    setAttribute(trigger, 'aria-controls', isControlling ? ensureId(surface) : null);
    this.labelChanged();
  }
}
