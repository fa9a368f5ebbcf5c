import { activeElement, asText, warn } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, parsedBindables, queryDeep, resolveHost } from '@aurelia-a11y/core/internal';
import { asPlacement, isBehindModal, showPopup } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { describe, insertTip } from './describe.ts';
import { ITooltipOptions } from './options.ts';

const events = ['pointermove', 'pointerleave', 'pointerdown', 'focusin', 'focusout'];
const controls = 'a,button,input,select,textarea,summary,[tabindex],[contenteditable]';
/** Milliseconds in which the pointer may cut a corner on its way to the tip. */
const grace = 200;

/** Only one shows at a time. */
let hideCurrent: Dispose | undefined;

/** A short text that describes its element, and shows on hover and on keyboard focus. */
export class Tooltip {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tooltip',
    noMultiBindings: true,
    bindables: parsedBindables('a11y-tooltip', { value: asText() }),
  };

  /** The text. While it is empty there is no tooltip. */
  value: string = '';

  readonly #host = resolveHost();
  readonly #options = resolve(ITooltipOptions);
  /** The host, or the control that it wraps. */
  #control?: HTMLElement;
  #tip?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;
  #hidePopup?: Dispose;
  #undescribe?: Dispose;
  #isHovered = false;
  #hasKeyboardFocus = false;

  /** @internal */
  attached(): void {
    const host = this.#host;
    const control = host.matches(controls) ? host : queryDeep(host, controls);
    // A role, as on a tab, may bring its tabindex later.
    if (!control && !host.role)
      warn('a11y-tooltip cannot be reached by keyboard. Put it on a control, or add tabindex="0".', host);
    this.#control = control ?? host;
    for (const type of events) host.addEventListener(type, this);
    this.#update();
  }

  /** @internal */
  detaching(): void {
    for (const type of events) this.#host.removeEventListener(type, this);
    this.#control = undefined;
    this.#isHovered = this.#hasKeyboardFocus = false;
    this.#hide();
  }

  /** @internal */
  valueChanged(): void {
    if (this.value.trim()) this.#update();
    else this.#hide();
  }

  /** @internal */
  handleEvent(event: Event): void {
    const { type, pointerType, relatedTarget, buttons } = event as PointerEvent;
    const control = this.#control!;
    if (pointerType === 'touch') return;
    if (type === 'pointermove') {
      // A move, and not an entry: the browser also reports an entry when the page changes under a still mouse.
      if (!this.#isHovered && !buttons) this.#after(hideCurrent ? 0 : (this.#options.delay ?? 400), () => this.#show());
      this.#isHovered = true;
    } else if (type === 'pointerleave') {
      this.#isHovered = false;
      this.#after(grace, () => this.#hasKeyboardFocus || this.#hide());
    } else if (type === 'pointerdown') {
      if (control.ariaDisabled !== 'true') clearTimeout(this.#timer);
    } else if (type === 'focusin') {
      // Coming back to the window focuses the control again.
      if (this.#hasKeyboardFocus && !relatedTarget) return;
      this.#hasKeyboardFocus = control.matches(':focus-visible');
      if (this.#hasKeyboardFocus) this.#show();
      else this.#update();
    } else {
      this.#checkFocus();
    }
  }

  #checkFocus(): void {
    // Leaving the window blurs the control, but it stays the active element.
    if (activeElement() === this.#control) return;
    this.#hasKeyboardFocus = false;
    if (!this.#isHovered) this.#hide();
  }

  #after(delay: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, delay);
  }

  #show(): void {
    const control = this.#control!;
    if (this.#hidePopup || !this.value.trim() || isBehindModal(control)) return;
    // It would lie over the control's own popup, or take the next Escape when focus comes back from that.
    if (control.matches('[aria-haspopup][aria-expanded=true]')) return;
    hideCurrent?.();
    hideCurrent = () => this.#hide();
    const tip = this.#getTip();
    insertTip(tip, control);
    const hidePopup = showPopup(tip, {
      anchor: control,
      placement:
        asPlacement()(this.#host.dataset.tooltipPlacement, 'data-tooltip-placement') ??
        this.#options.placement ??
        'top',
      // The pointer must be able to cross to the tip, so the stylesheet draws the gap inside it.
      gap: 0,
      // A press on the control closes the tooltip, and must still reach a menu that is open elsewhere.
      trigger: null,
      passesPress: true,
      // On a disabled control, the tooltip is the answer to that press.
      dismiss: reason => (reason === 'outside' && this.#isHovered && control.ariaDisabled === 'true') || this.#hide(),
    });
    // A control that is disabled while it has focus sends no focusout.
    this.#hidePopup = disposeAll(
      hidePopup,
      listen(control.getRootNode(), 'focusin', () => this.#checkFocus()),
    );
    this.#update();
  }

  #hide(): void {
    clearTimeout(this.#timer);
    // A removed element gets no pointerleave.
    if (this.#tip?.matches(':hover')) this.#isHovered = false;
    if (this.#hidePopup) hideCurrent = this.#hidePopup = void this.#hidePopup();
    this.#tip = void this.#tip?.remove();
    this.#update();
  }

  #update(): void {
    const { value } = this;
    const control = this.#control;
    this.#undescribe?.();
    this.#undescribe =
      control && value.trim() ? describe(control, value, !!this.#hidePopup, () => this.#getTip()) : undefined;
    if (this.#tip) this.#tip.textContent = value;
  }

  #getTip(): HTMLElement {
    if (!this.#tip) {
      this.#tip = Object.assign(document.createElement('div'), {
        className: 'a11y-tooltip',
        role: 'tooltip',
        popover: 'manual',
      });
      this.#tip.onpointermove = this.#tip.onpointerleave = event => this.handleEvent(event);
      insertTip(this.#tip, this.#control!);
    }
    return this.#tip;
  }
}
