import { ancestry, contains, isShown } from '@aurelia-a11y/core';
import { topModal } from '@aurelia-a11y/focus/internal';
import { liftInert } from './page.ts';

/**
 * Shows the dialog and its shield in the top layer, as near to the host as they can be seen and used.
 * The shield is the dialog's parent. It fills the viewport, since a popover's ::backdrop lets the pointer through.
 */
export function raise(dialog: HTMLDialogElement, host: HTMLElement, context: Element | null = host): void {
  const shield = dialog.parentElement!;
  // Whatever lies outside a native modal is inert, in the top layer too.
  const limit = ancestry(topModal()).find(node => node.matches('dialog:modal')) ?? document.body;
  const around = ancestry(host).filter(node => node !== limit && contains(limit, node));
  // A menu, popover or dialog around the host may close, and would hear the dialog's keys.
  const popup = around.findLastIndex(node => node.popover);

  function showIn(parent: ParentNode): boolean {
    // Moving also takes one that is still fading out from the top layer, so that it comes above any that opened meanwhile.
    if (shield.parentNode !== parent || dialog.matches(':popover-open')) parent.append(shield);
    liftInert(ancestry(shield));
    // While it is inert, the browser cannot focus a first control that would then be blurred, and validated.
    shield.inert = true;
    dialog.open = false;
    shield.showPopover();
    dialog.showPopover();
    shield.inert = false;
    dialog.open = true;
    return isShown(dialog);
  }

  for (const exit of dialog.getAnimations()) exit.cancel();
  shield.style.cssText = 'all:unset;position:fixed;inset:0;pointer-events:auto';
  [...around.slice(popup + 1).map(node => node.shadowRoot ?? node), limit].some(showIn);

  for (const name of ['dir', 'lang', 'data-a11y-theme']) {
    const source = ancestry(context).find(node => node.hasAttribute(name));
    if (source && !contains(source, dialog)) dialog.setAttribute(name, source.getAttribute(name)!);
  }
  // Browsers limit the height of a native modal only.
  if (getComputedStyle(dialog).maxHeight === 'none') dialog.style.maxHeight = 'calc(100% - 3em)';
}
