import { ancestry } from '@aurelia-a11y/core';
import { matches, setAttribute } from '@aurelia-a11y/core/internal';
import { findItems, isUsable } from '@aurelia-a11y/focus/internal';
import type { Cell } from '../state.ts';

const focusable = 'a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[tabindex]';
const editable = '[contenteditable]:not([contenteditable=false])';
const usesNoArrows = ':is(a,button,summary,[type=checkbox],.a11y-table-check):not([role]),[role=button],[role=switch]';
const popup = '[popover],dialog';

/** Controls that are out of the Tab order for now, each with the `tabindex` that it had. */
const held = /* @__PURE__ */ new WeakMap<Element, string | null>();

/** Whether the element is in a popup that opens from the cell. Those keep their own keys and Tab order. */
export function isInPopup(element: Element, cell: Cell): boolean {
  return liesWithin(element, cell, popup);
}

export function isInEditor(element: Element, cell: Cell): boolean {
  return liesWithin(element, cell, '.a11y-table-editor');
}

export function needsArrows(control: Element): boolean {
  return !matches(control, usesNoArrows);
}

export function usableControls(cell: Cell): HTMLElement[] {
  return controlsOf(cell).filter(isUsable);
}

/** Where arrows land in a grid: on the cell's one button, link or checkbox, else on the cell. */
export function landingOf(cell: Cell): HTMLElement {
  // Enter on the cell must edit it.
  if (cell.placement.isEditable && cell.row.index >= 0) return cell.element;
  const [first, second] = usableControls(cell);
  return first && !second && !needsArrows(first) ? first : cell.element;
}

export function holdControls(cell: Cell): void {
  for (const control of controlsOf(cell)) {
    if (control.getAttribute('tabindex') === '-1') continue;
    held.set(control, control.getAttribute('tabindex'));
    control.tabIndex = -1;
  }
}

export function releaseControls(cell: Cell): void {
  for (const control of controlsOf(cell)) {
    // Safari tabs to a button or a link only with a tabindex.
    if (held.has(control)) setAttribute(control, 'tabindex', held.get(control) ?? 0);
    held.delete(control);
  }
}

/** What would be a Tab stop in the cell, if this were no grid. */
function controlsOf(cell: Cell): HTMLElement[] {
  return findItems(cell.element, element => {
    const isLeftOut = element.getAttribute('tabindex')?.startsWith('-') && !held.has(element);
    if (isLeftOut || !matches(element, `${focusable},${editable}`)) return false;
    return !isInPopup(element, cell) && !isInEditor(element, cell);
  });
}

function liesWithin(element: Element, cell: Cell, selector: string): boolean {
  const path = ancestry(element);
  return path.slice(0, path.indexOf(cell.element)).some(node => matches(node, selector));
}
