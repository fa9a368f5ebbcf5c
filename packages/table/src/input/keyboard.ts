import { type Dispose, disposeAll, isComposing, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { focusFirst, tabStops } from '@aurelia-a11y/focus/internal';
import { type Cell, headerRow } from '../state.ts';
import { isInEditor, isInPopup, landingOf, needsArrows, usableControls } from './cell-controls.ts';
import { navigate } from './navigation.ts';
import { type Parts, targetOf } from './parts.ts';

/** Says whether it used the key. */
type KeyHandler = (parts: Parts, cell: Cell, target: HTMLElement, event: KeyboardEvent) => boolean;

export function listenForKeys(parts: Parts): Dispose {
  const { view, editing } = parts;

  function handleWith(handler: KeyHandler, event: KeyboardEvent): void {
    const target = targetOf(event);
    const cell = view.cellOf(target);
    if (!cell || event.defaultPrevented || isInPopup(target, cell)) return;
    if (handler(parts, cell, target, event)) event.preventDefault();
  }

  return disposeAll(
    listen(view.element, 'keydown', event => handleWith(passMenuButton, event), true),
    listen(view.element, 'keydown', event => handleWith(onKey, event)),
    listen(view.element, 'compositionstart', event => {
      const cell = parts.state.cells.get(targetOf(event));
      if (cell) editing.start(cell, '');
    }),
  );
}

/** A menu's button would open on Up and Down, and so bar the way along its column. */
const passMenuButton: KeyHandler = (parts, cell, target, event) => {
  const isVertical = event.key === 'ArrowDown' || event.key === 'ArrowUp';
  if (!isVertical || !parts.state.layout.role || !matches(target, '[aria-haspopup]:not([aria-expanded=true])')) {
    return false;
  }
  if (target !== landingOf(cell) || !navigate(parts, cell, event)) return false;
  event.stopPropagation();
  return true;
};

const onKey: KeyHandler = (parts, cell, target, event) => {
  const { state, cursor, editing, resizing } = parts;
  if (isInEditor(target, cell)) return onEditorKey(parts, cell, target, event);
  if (target === cell.resizer && resizing.onKey(cell, event)) return true;
  if (!state.layout.role) return false;
  const isOnCell = target === cell.element;

  if (isComposing(event) || event.key === 'Process' || event.key === 'Dead') {
    // The key is left to the input method, which finds the editor focused.
    if (isOnCell) editing.start(cell, '');
    return false;
  }
  const isEntered = !isOnCell && target !== landingOf(cell);
  if (isEntered && (event.key === 'Escape' || event.key === 'F2')) return cursor.focus();
  if (!isOnCell && target !== cell.resizer && needsArrows(target)) return false;

  if (cell.resizer && event.shiftKey && resizing.onHeaderKey(cell, event.key)) return true;
  if (navigate(parts, cell, event) || selectAll(parts, event)) return true;
  if (event.key === 'F2') return editing.start(cell) || focusFirst([cell.resizer, ...usableControls(cell)]);
  if (isOnCell) return onCellKey(parts, cell, target, event);
  // On a checkbox, Enter would do nothing.
  return target === cell.input && event.key === 'Enter' && activate(parts, cell);
};

/** A key on the cell itself, and not on a control in it. */
const onCellKey: KeyHandler = (parts, cell, _target, event) => {
  const { state, actions, editing } = parts;
  const { index } = cell.row;
  if (event.key === 'Enter') {
    // A held Enter has just closed the editor.
    if (event.repeat || editing.start(cell) || focusFirst([...usableControls(cell), cell.resizer])) return true;
    return activate(parts, cell);
  }
  if (event.key === ' ') {
    if (index !== headerRow && state.layout.selection !== 'none') actions.toggleRow(index, event.shiftKey);
    return true;
  }
  if (event.key === 'Escape') return editing.cancel(cell);
  if (!typesText(event)) return false;
  // An editor of the app's own is given the key itself.
  const takesText = !cell.placement.column.editorTemplate && !editing.isOpen(cell);
  return editing.start(cell, event.key) && takesText;
};

const onEditorKey: KeyHandler = ({ state, cursor, editing }, cell, target, event) => {
  if (isComposing(event)) return false;
  if (event.key === 'Escape') return editing.cancel(cell);
  if (isTab(event)) {
    const stops = tabStops(target.closest('.a11y-table-editor') ?? cell.element);
    if (target !== stops.at(event.shiftKey ? 0 : -1)) return false;
    const next = state.layout.placements[cell.placement.index + (event.shiftKey ? -1 : 1)];
    if (editing.confirm(cell) && next) cursor.moveTo(cursor.row, next.column);
    return true;
  }
  const hasOwnEnter = matches(target, 'button,a[href],summary,textarea') || target.isContentEditable;
  const confirms = event.key === 'Enter' && (!hasOwnEnter || event.ctrlKey || event.metaKey);
  if (!confirms && event.key !== 'F2') return false;
  if (!event.repeat) editing.confirm(cell);
  return true;
};

function activate({ actions }: Parts, { row }: Cell): boolean {
  if (row.index !== headerRow) actions.activate(row.index);
  return true;
}

function selectAll({ state, actions }: Parts, event: KeyboardEvent): boolean {
  // On a keyboard with no Latin letters, the key is known by its place.
  const isA = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
  const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  if (!isA || !hasModifier || state.layout.selection !== 'multiple') return false;
  actions.select(state.selection.toggleAll());
  return true;
}

function typesText({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // Windows reports AltGr as Ctrl with Alt. Alt with a plain letter is a menu's shortcut.
  const isShortcut = metaKey || (ctrlKey && !altKey) || (altKey && !ctrlKey && /^[a-z\d]$/i.test(key));
  return [...key].length === 1 && !isShortcut;
}
