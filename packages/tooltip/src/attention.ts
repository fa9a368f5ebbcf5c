import { activeElement, asFlag } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matches, matchesState } from '@aurelia-a11y/core/internal';
import type { DismissReason } from '@aurelia-a11y/focus';
import { isTextField } from '@aurelia-a11y/focus/internal';
import { asPlacement, followLongPress } from '@aurelia-a11y/popover/internal';
import type { TooltipOptions } from './options.ts';
import type { Tip } from './tip.ts';

/** The events with which attention begins. The tooltip listens for them, and hands them on. */
export const firstEvents: readonly string[] = ['pointermove', 'pointerdown', 'focusin'];

/** Milliseconds in which the pointer may cut a corner on its way to the tip. */
const grace = 200;

/** Only one shows at a time. */
let hideCurrent: Dispose | undefined;

/** Follows the pointer and focus on a tooltip's host, and shows the tip while the user attends to it. */
export class Attention {
  private readonly host: HTMLElement;
  private readonly tip: Tip;
  private readonly options: TooltipOptions;
  private readonly stopListening: Dispose;
  private stopListeningToTip?: Dispose;
  private stopFollowingPress?: Dispose;
  private timer?: ReturnType<typeof setTimeout>;
  private isHovered = false;
  private hasKeyboardFocus = false;

  constructor(host: HTMLElement, tip: Tip, options: TooltipOptions) {
    this.host = host;
    this.tip = tip;
    this.options = options;
    this.stopListening = disposeAll(
      listen(host, 'pointerleave', event => this.onPointerLeave(event)),
      listen(host, 'focusout', () => this.checkFocus()),
    );
  }

  handle(event: Event): void {
    if (event.type === 'pointermove') this.onPointerMove(event as PointerEvent);
    else if (event.type === 'pointerdown') this.onPointerDown(event as PointerEvent);
    else this.onFocusin(event as FocusEvent);
  }

  hide(): void {
    const { element } = this.tip;
    clearTimeout(this.timer);
    // A removed element gets no pointerleave.
    if (element && matchesState(element, ':hover')) this.isHovered = false;
    if (this.tip.isShown) hideCurrent = undefined;
    this.stopListeningToTip?.();
    this.tip.hide();
  }

  dispose(): void {
    this.stopListening();
    this.stopFollowingPress?.();
    this.hide();
  }

  private get isDisabled(): boolean {
    return this.tip.control.getAttribute('aria-disabled') === 'true';
  }

  /** A move, and not an entry: the browser also reports an entry when the page changes under a still mouse. */
  private onPointerMove({ pointerType, buttons }: PointerEvent): void {
    if (pointerType === 'touch') return;
    const delay = hideCurrent ? 0 : (this.options.delay ?? 400);
    if (!this.isHovered && !buttons) this.after(delay, () => this.show());
    this.isHovered = true;
  }

  private onPointerLeave({ pointerType }: PointerEvent): void {
    if (pointerType === 'touch') return;
    this.isHovered = false;
    this.after(grace, () => {
      if (!this.hasKeyboardFocus) this.hide();
    });
  }

  private onPointerDown(event: PointerEvent): void {
    if (!this.isDisabled) clearTimeout(this.timer);
    if (event.pointerType === 'touch' || event.pointerType === 'pen') this.awaitLongPress(event);
  }

  private awaitLongPress(start: PointerEvent): void {
    const { control, canShow } = this.tip;
    // In a text field a long press selects and pastes. Focus shows the tooltip there.
    if (!canShow || start.button || isTextField(control)) return;
    this.stopFollowingPress?.();
    this.stopFollowingPress = followLongPress(start, () => this.showAfresh(), {
      keepsNativeMenu: matches(control, 'a[href]'),
    });
  }

  /** A tooltip that was already shown would take the release for a press outside it. */
  private showAfresh(): void {
    this.hide();
    this.show();
  }

  private onFocusin({ relatedTarget }: FocusEvent): void {
    // Coming back to the window focuses the control again.
    if (this.hasKeyboardFocus && !relatedTarget) return;
    this.hasKeyboardFocus = matchesState(this.tip.control, ':focus-visible');
    if (this.hasKeyboardFocus) this.show();
    else this.tip.refresh();
  }

  private checkFocus(): void {
    // Leaving the window blurs the control, but it stays the active element.
    if (activeElement() === this.tip.control) return;
    this.hasKeyboardFocus = false;
    if (!this.isHovered) this.hide();
  }

  private onDismiss(reason: DismissReason): void {
    // On a disabled control, the tooltip is the answer to a press.
    const isAnswer = reason === 'outside' && this.isHovered && this.isDisabled;
    if (!isAnswer) this.hide();
  }

  private after(delay: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, delay);
  }

  private show(): void {
    if (this.tip.isShown || !this.tip.canShow) return;
    hideCurrent?.();
    hideCurrent = () => this.hide();
    const { tooltipPlacement, tooltipArrow } = this.host.dataset;
    const ownPlacement = asPlacement()(tooltipPlacement, 'data-tooltip-placement');
    const element = this.tip.show({
      placement: ownPlacement ?? this.options.placement ?? 'top',
      arrow: asFlag(this.options.arrow)(tooltipArrow, 'data-tooltip-arrow'),
      dismiss: reason => this.onDismiss(reason),
    });
    this.stopListeningToTip = disposeAll(
      listen(element, 'pointermove', event => this.onPointerMove(event)),
      listen(element, 'pointerleave', event => this.onPointerLeave(event)),
      // A control that is disabled while it has focus sends no focusout.
      listen(this.tip.control.getRootNode(), 'focusin', () => this.checkFocus()),
    );
  }
}
