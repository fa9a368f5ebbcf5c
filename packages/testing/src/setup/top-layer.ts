import { addMissing } from './patch.ts';

/** Attributes stand for the states that the test DOM's selectors do not know. */
export const popoverOpen = 'data-test-popover-open';
const modal = 'data-test-modal';

/** Adds popovers, the methods of `<dialog>`, and the selectors `:popover-open` and `:modal`. */
export function addTopLayer(): void {
  addPopovers();
  addDialogs();
  for (const target of [Element.prototype, document, DocumentFragment.prototype]) {
    for (const method of ['matches', 'closest', 'querySelector', 'querySelectorAll']) teachSelectors(target, method);
  }
}

function addPopovers(): void {
  function toggle(element: HTMLElement, isOpen: boolean): boolean {
    if (element.hasAttribute(popoverOpen) === isOpen) return isOpen;
    const states = isOpen ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
    const fire = (type: string): boolean =>
      element.dispatchEvent(Object.assign(new Event(type, { cancelable: isOpen }), states));
    if (!fire('beforetoggle')) return false;
    element.toggleAttribute(popoverOpen, isOpen);
    queueMicrotask(() => fire('toggle'));
    return isOpen;
  }

  Object.assign(HTMLElement.prototype, {
    showPopover(this: HTMLElement) {
      toggle(this, true);
    },
    hidePopover(this: HTMLElement) {
      toggle(this, false);
    },
    togglePopover(this: HTMLElement, force?: boolean) {
      return toggle(this, force ?? !this.hasAttribute(popoverOpen));
    },
  });
}

function addDialogs(): void {
  addMissing(HTMLDialogElement.prototype, { returnValue: '' });
  Object.assign(HTMLDialogElement.prototype, {
    show(this: HTMLDialogElement) {
      this.open = true;
    },
    showModal(this: HTMLDialogElement) {
      this.open = true;
      this.toggleAttribute(modal, true);
    },
    close(this: HTMLDialogElement, value?: string) {
      if (!this.open) return;
      this.open = false;
      this.removeAttribute(modal);
      this.returnValue = value ?? this.returnValue;
      this.dispatchEvent(new Event('close'));
    },
  });
}

function teachSelectors(target: object, method: string): void {
  const original = Reflect.get(target, method) as ((selector: string, ...rest: unknown[]) => unknown) | undefined;
  if (!original) return;
  Reflect.set(target, method, function (this: unknown, selector: string, ...rest: unknown[]) {
    const known = String(selector)
      .replace(/:popover-open\b/g, `[${popoverOpen}]`)
      .replace(/:modal\b/g, `[${modal}]`)
      .replace(/:fullscreen\b/g, '[data-test-fullscreen]');
    return original.call(this, known, ...rest);
  });
}
