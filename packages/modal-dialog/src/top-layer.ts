import { ancestry, contains, isShown } from '@aurelia-a11y/core';
import { animationsOf, matchesState, showPopover } from '@aurelia-a11y/core/internal';
import { fullscreenElement, fullscreenRoot, topModal } from '@aurelia-a11y/focus/internal';
import { liftInert } from './inert.ts';

/**
 * Shows the dialog and its shield in the top layer, as near to the host as they can be seen and used.
 * The shield is the dialog's parent. It fills the viewport, since a popover's ::backdrop lets the pointer through.
 */
export function raise(dialog: HTMLDialogElement, host: HTMLElement, context: Element | null = host): void {
  const shield = dialog.parentElement!;
  for (const exit of animationsOf(dialog)) exit.cancel();
  shield.style.cssText = 'all:unset;position:fixed;inset:0;pointer-events:auto';

  leaveUnusableFullscreen(dialog);
  for (const parent of possibleParents(dialog, host)) {
    showIn(parent, dialog, shield);
    if (isShown(dialog)) break;
  }

  inheritAttributes(dialog, context);
  // Browsers limit the height of a native modal only.
  if (getComputedStyle(dialog).maxHeight === 'none') dialog.style.maxHeight = 'calc(100% - 3em)';
}

/** A video, a canvas or a frame draws no children, so nothing can be used beside it. */
function leaveUnusableFullscreen(dialog: HTMLElement): void {
  const element = fullscreenElement();
  if (!element || fullscreenRoot() || contains(element, dialog) || contains(dialog, element)) return;
  // It rejects if full screen is ending already.
  document.exitFullscreen().catch(() => {});
}

/** Whatever lies outside a native modal, or outside full screen, is inert, in the top layer too. */
function outermostParent(dialog: HTMLElement): HTMLElement | ShadowRoot {
  const nativeModal = ancestry(topModal()).find(node => matchesState(node, 'dialog:modal'));
  const element = fullscreenElement();
  const isFullscreenOnTop = contains(nativeModal ?? document.body, element) && !contains(dialog, element);
  return (isFullscreenOnTop ? fullscreenRoot() : undefined) ?? nativeModal ?? document.body;
}

/** Nearest first. */
function possibleParents(dialog: HTMLElement, host: HTMLElement): ParentNode[] {
  const limit = outermostParent(dialog);
  const path = ancestry(host);
  const limitIndex = path.findIndex(node => node === limit || node.shadowRoot === limit);
  const around = path.slice(0, Math.max(limitIndex, 0));
  // A menu, popover or dialog around the host may close, and would hear the dialog's keys.
  const outermostPopup = around.findLastIndex(node => node.hasAttribute('popover'));
  return [...around.slice(outermostPopup + 1).map(node => node.shadowRoot ?? node), limit];
}

function showIn(parent: ParentNode, dialog: HTMLDialogElement, shield: HTMLElement): void {
  // Moving also takes one that is still fading out from the top layer, so that it comes above any opened meanwhile.
  if (shield.parentNode !== parent || matchesState(dialog, ':popover-open')) parent.append(shield);
  liftInert(ancestry(shield));
  // While it is inert, the browser cannot focus a first control that would then be blurred, and validated.
  shield.inert = true;
  dialog.removeAttribute('open');
  showPopover(shield);
  showPopover(dialog);
  shield.inert = false;
  dialog.setAttribute('open', '');
}

/** A dialog that has been moved keeps the direction, language and theme of where it belongs. */
function inheritAttributes(dialog: HTMLElement, context: Element | null): void {
  for (const name of ['dir', 'lang', 'data-a11y-theme']) {
    const source = ancestry(context).find(node => node.hasAttribute(name));
    if (source && !contains(source, dialog)) dialog.setAttribute(name, source.getAttribute(name)!);
  }
}
