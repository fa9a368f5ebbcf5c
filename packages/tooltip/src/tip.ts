import { matches } from '@aurelia-a11y/core/internal';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { finishClosing, isBehindModal, type PopupOptions, showPopup } from '@aurelia-a11y/popover/internal';
import { describe } from './describe.ts';
import { insertTip } from './insert-tip.ts';

/** A control's tooltip text: as its description, and on screen. It has an element only while it needs one. */
export class Tip {
  readonly control: HTMLElement;
  element?: HTMLElement;

  private text = '';
  /** The element that was last shown, which may still be fading. */
  private lastShown?: HTMLElement;
  private hidePopup?: Dispose;
  private undescribe?: Dispose;

  constructor(control: HTMLElement) {
    this.control = control;
  }

  get isShown(): boolean {
    return !!this.hidePopup;
  }

  get canShow(): boolean {
    // It would lie over the control's own popup, or take the next Escape when focus comes back from that.
    const hasOpenPopup = matches(this.control, '[aria-haspopup][aria-expanded=true]');
    return !!this.text && !hasOpenPopup && !isBehindModal(this.control);
  }

  setText(text: string): void {
    this.text = text.trim() ? text : '';
    if (this.text) this.refresh();
    else this.hide();
  }

  show(options: Pick<PopupOptions, 'placement' | 'arrow' | 'dismiss'>): HTMLElement {
    finishClosing(this.lastShown);
    const element = this.ensureElement();
    this.lastShown = element;
    insertTip(element, this.control);
    this.hidePopup = showPopup(element, {
      ...options,
      anchor: this.control,
      host: element,
      isPassive: true,
      display: '',
      onHidden: () => element.remove(),
      // The pointer must be able to cross to the tip, so the stylesheet draws the gap inside it.
      gap: 0,
      // A press on the control closes the tooltip, and must still reach a menu that is open elsewhere.
      trigger: null,
      passesPress: true,
    });
    this.refresh();
    return element;
  }

  hide(): void {
    const { hidePopup } = this;
    this.hidePopup = undefined;
    if (hidePopup) hidePopup();
    else this.element?.remove();
    this.element = undefined;
    this.refresh();
  }

  dispose(): void {
    this.setText('');
    finishClosing(this.lastShown);
  }

  /** Describes the control afresh: its name, or the author's own description, may have changed. */
  refresh(): void {
    const { control, text } = this;
    this.undescribe?.();
    this.undescribe = text ? describe(control, text, this.isShown, () => this.ensureElement()) : undefined;
    if (this.element) this.element.textContent = text;
  }

  private ensureElement(): HTMLElement {
    if (this.element) return this.element;
    const element = this.control.ownerDocument.createElement('div');
    element.className = 'a11y-tooltip';
    element.setAttribute('role', 'tooltip');
    element.setAttribute('popover', 'manual');
    element.style.display = 'none';
    insertTip(element, this.control);
    this.element = element;
    return element;
  }
}
