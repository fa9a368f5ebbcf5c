import { activeElement, ancestry, asFlag, asText, contains, isShown, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  ensureId,
  listen,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import {
  findItem,
  focusNear,
  guardFocus,
  type ItemTest,
  rememberFocus,
  tryFocus,
  whenShown,
} from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { IAuSlotsInfo } from '@aurelia/runtime-html';
import { Landing } from './landing.ts';
import { isBehindModal, type PopupOptions, showPopup } from './popup.ts';
import { asPlacement, type Placement, position } from './position.ts';

/** The detail of `a11y-change`. */
export interface OpenChange {
  open: boolean;
  reason: 'trigger' | 'escape' | 'outside' | 'blur' | 'select';
}

export function flyoutBindables(resource: string): ReturnType<typeof parsedBindables> {
  return parsedBindables(
    resource,
    { open: asFlag(), label: asText(), placement: asPlacement(), lazy: asFlag() },
    'open',
  );
}

export function flyoutTemplate(className: string, role: string, defaultTrigger = ''): string {
  return (
    `<au-slot name="trigger" slotchange.bind="findTrigger">${defaultTrigger}</au-slot><div ref="holder">` +
    `<div ref="surface" class="${className}" role="${role}" popover="manual" tabindex="-1"><au-slot if.bind="!lazy || hasOpened"></au-slot></div></div>`
  );
}

/** What a popover and a menu share: a trigger, and a surface that takes focus while it is open and then gives it back. */
export abstract class Flyout {
  /** Whether it is open. */
  open: boolean = false;
  /** The accessible name. The default is the trigger's. */
  label: string = '';
  /** The preferred side of the trigger, such as `top` or `bottom-end`. */
  placement?: Placement;
  /** Renders the content when it is first opened. */
  lazy: boolean = false;

  /** @internal */
  surface!: HTMLElement;
  /** @internal */
  holder!: HTMLElement;
  /** @internal */
  trigger?: HTMLElement;
  /** @internal */
  hasOpened: boolean = false;
  /** @internal */
  protected readonly host: HTMLElement = resolveHost();
  /** @internal The controls that focus may move to when the focused one goes. */
  protected isStop?: ItemTest;

  private readonly hasTriggerSlot = resolve(IAuSlotsInfo).projectedSlots.includes('trigger');
  private readonly landing = new Landing();
  private options?: PopupOptions;
  private releaseTrigger?: Dispose;
  private stopWaiting?: Dispose;
  private hide?: Dispose;
  private wasPressedAway = false;

  constructor() {
    // The stack rescues focus when the app removes the trigger that it went back to.
    resolve(ILayerStack);
  }

  /** @internal */
  attached(): void {
    this.holder.style.cssText = 'position:fixed;width:0;height:0;overflow:clip';
    this.findTrigger();
    if (!this.trigger && (!this.hasTriggerSlot || this.holder.previousElementSibling)) {
      warn(`${this.host.localName} has nothing to open it. Put <button au-slot="trigger"> inside it.`, this.host);
    }
  }

  /** @internal */
  detaching(): void {
    this.setTrigger();
    this.landing.empty();
  }

  /** @internal */
  openChanged(): void {
    const { trigger } = this;
    this.stopWaiting?.();
    if (this.open) {
      this.hasOpened = true;
      if (!trigger || this.hide) return;
      this.stopWaiting = disposeAll(
        whenShown(trigger, () => isShown(trigger) && !isBehindModal(trigger) && this.show(trigger)),
        // A modal that closes may change nothing around the trigger, but it moves focus.
        listen(trigger.getRootNode(), 'focusin', () => this.openChanged()),
      );
      return;
    }
    // Hiding a native modal's ancestor would leave the page inert behind a dialog that nobody can see.
    const modal = this.hide && this.surface.querySelector('dialog:modal');
    if (modal) this.stopWaiting = listen(modal, 'close', () => this.openChanged());
    else this.hide?.();
  }

  /** @internal */
  labelChanged(): void {
    const { host, surface, trigger } = this;
    if (!trigger) return;
    const label = host.ariaLabel || this.label;
    // An id cannot be referred to from outside its shadow root.
    const isNear = trigger.getRootNode() === surface.getRootNode();
    setAttribute(surface, 'aria-label', label || (isNear ? null : trigger.ariaLabel || trigger.textContent));
    setAttribute(
      surface,
      'aria-labelledby',
      host.getAttribute('aria-labelledby') ?? (isNear && !label ? ensureId(trigger) : null),
    );
    setAttribute(surface, 'aria-describedby', host.getAttribute('aria-describedby'));
    setAttribute(trigger, 'aria-controls', isNear && this.hide ? ensureId(surface) : null);
  }

  /** @internal */
  placementChanged(): void {
    if (this.hide) void position(this.surface, Object.assign(this.options!, this.popupOptions()));
  }

  /** @internal Called by the trigger's slot whenever its content changes. */
  readonly findTrigger = (): void => {
    const found = findItem(
      this.host,
      element => element === this.surface || element.matches('button,a[href],input,[tabindex]'),
    );
    this.setTrigger(found === this.surface ? undefined : found);
  };

  /** @internal Opens or closes it on the user's behalf, unless the app vetoes that. */
  request(open: boolean, reason: OpenChange['reason']): void {
    if (open === this.open || !emit(this.host, 'a11y-change', { open, reason })) return;
    this.wasPressedAway = reason === 'outside';
    this.open = open;
  }

  /** @internal Moves focus into the surface, which has just been shown. Gives what to undo on closing. */
  protected abstract enter(): Dispose | undefined;

  /** @internal */
  protected popupOptions(): Partial<PopupOptions> {
    return { placement: this.placement };
  }

  /** @internal */
  protected activate(): void {
    this.request(!this.open, 'trigger');
  }

  /** @internal */
  protected connect(trigger: HTMLElement): Dispose {
    trigger.ariaHasPopup = this.surface.role;
    trigger.ariaExpanded = 'false';
    // A click, and not a press, so that a touch that turns into a scroll opens nothing.
    return listen(trigger, 'click', event => {
      // A button with no type would submit the form around it.
      event.preventDefault();
      if (trigger.ariaDisabled !== 'true') this.activate();
    });
  }

  private setTrigger(trigger?: HTMLElement): void {
    if (trigger === this.trigger) return;
    if (this.hide) {
      this.hide();
      this.open &&= !!trigger;
    }
    this.releaseTrigger?.();
    this.trigger = trigger;
    this.releaseTrigger = trigger && this.connect(trigger);
    this.openChanged();
  }

  private show(trigger: HTMLElement): true {
    const { surface } = this;
    this.stopWaiting?.();
    const stopGuarding = guardFocus(surface, spot => () => focusNear(spot, surface, this.isStop) || tryFocus(surface));
    const returnFocus = rememberFocus(surface, trigger);
    this.options = {
      anchor: trigger,
      dismiss: reason => (reason === 'navigation' ? (this.open = false) : this.request(false, reason)),
      ...this.popupOptions(),
    };
    this.landing.fill(this.holder);
    const hidePopup = showPopup(surface, this.options);
    const stopWatching = this.closeOnBlur();

    this.hide = () => {
      this.hide = undefined;
      leave?.();
      stopWatching();
      stopGuarding();
      // A press on the background leaves focus on an ancestor. The user may have scrolled there, so the page stays put.
      const active = activeElement();
      const isOurs = active === trigger || contains(surface, active) || contains(active, surface);
      returnFocus(isOurs && !(this.wasPressedAway && tryFocus(trigger, { preventScroll: true })) && trigger);
      this.wasPressedAway = false;
      hidePopup();
      this.landing.emptySoon();
      trigger.ariaExpanded = 'false';
      trigger.removeAttribute('aria-controls');
    };
    trigger.ariaExpanded = 'true';
    this.labelChanged();
    const leave = this.enter();
    return true;
  }

  /** An open popup must not cover the control that focus moves on to. A press is the layer stack's to judge, and a modal only interrupts. */
  private closeOnBlur(): Dispose {
    const { host } = this;
    let isPressing = false;
    const hasLeft = (): boolean => !isPressing && !contains(host, activeElement());
    const onFocusin = async (): Promise<void> => {
      if (!hasLeft()) return;
      await afterRender();
      if (this.hide && hasLeft() && !isBehindModal(host)) this.request(false, 'blur');
    };
    return disposeAll(
      ...['pointerdown', 'pointerup', 'keydown'].map(type =>
        listen(window, type, () => (isPressing = type === 'pointerdown'), true),
      ),
      // Focus events stay within the shadow root in which focus moves.
      ...ancestry(host).map(node => listen(node.getRootNode(), 'focusin', onFocusin, true)),
    );
  }
}
