import { activeElement, ancestry, contains, isShown } from '@aurelia-a11y/core';
import { hasPage, isElement } from '@aurelia-a11y/core/internal';
import { isTextField } from '@aurelia-a11y/focus/internal';

// Orca needs other timings with Firefox than with Chromium.
function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox');
}

/**
 * In Chromium, Orca reads all of an alert that appears as one, and then again with the focus.
 * In Firefox, a change of role repeats the focused control.
 */
export function takesAlertRoleLate(): boolean {
  return hasPage() && 'checkVisibility' in document.documentElement && !isFirefox();
}

/** Orca does not speak the opener if the dialog is gone before it has dealt with the move of focus. */
export function lingeringTime(): number {
  return isFirefox() ? 300 : 30;
}

/**
 * Runs a step that ends the page's inertness. Chromium then reports each tab list as having a new selection, and Orca
 * leaves the opener for the selected tab. So on Linux such a list goes without its role for that one frame.
 */
export function hushTabLists(dialog: HTMLElement, opener: Element | null | undefined, liftInert: () => void): void {
  const isAffected = /Linux(?!; Android).*Chrome/.test(navigator.userAgent) && !document.hidden;
  const inert = isAffected ? tabListsAround(dialog).filter(list => ancestry(list).some(node => node.inert)) : [];
  liftInert();
  for (const list of inert) {
    if (!isShown(list) || contains(list, opener)) continue;
    list.setAttribute('role', 'none');
    requestAnimationFrame(() => requestAnimationFrame(() => list.setAttribute('role', 'tablist')));
  }
}

function tabListsAround(dialog: HTMLElement): Element[] {
  const roots = new Set([document, ...ancestry(dialog).map(node => node.getRootNode() as ParentNode)]);
  return [...roots].flatMap(root => [...root.querySelectorAll('[role=tablist]')]);
}

/**
 * Reading leaves a caret in the page. Once that turns inert, Chromium reports the caret as having moved, and Orca's
 * reading cursor follows it out of the dialog. A selection of text, and an editor's caret, are the user's and stay.
 */
export function dropCaretBehind(dialog: Element): void {
  const selection = document.getSelection();
  const node = selection?.isCollapsed ? selection.anchorNode : null;
  const holder = isElement(node) ? node : node?.parentElement;
  // A focused field's caret is reported on an ancestor, which may lie outside the dialog's shadow root.
  const isInUse = isTextField(activeElement()!) || holder?.isContentEditable;
  if (holder && !isInUse && !contains(dialog, holder)) selection!.removeAllRanges();
}
