import { ancestry, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matches } from '@aurelia-a11y/core/internal';
import { type Cell, headerRow } from '../state.ts';
import { isInEditor, isInPopup } from './cell-controls.ts';
import { type Parts, targetOf } from './parts.ts';

const control = 'a[href],button,input,select,textarea,label,summary,[tabindex],[contenteditable]';

export function listenForPointer(parts: Parts): Dispose {
  const { view, resizing } = parts;

  function onCell<Type extends 'click' | 'dblclick' | 'pointerdown'>(
    type: Type,
    handle: (cell: Cell, target: HTMLElement, event: PointerEvent) => void,
  ): Dispose {
    return listen(view.element, type, event => {
      const target = targetOf(event);
      const cell = view.cellOf(target);
      if (cell && !isInPopup(target, cell)) handle(cell, target, event as PointerEvent);
    });
  }

  return disposeAll(
    onCell('click', (cell, target, event) => onClick(parts, cell, target, event)),
    onCell('dblclick', (cell, target) => onDoubleClick(parts, cell, target)),
    onCell('pointerdown', (cell, target, event) => {
      if (target === cell.resizer) resizing.onPress(cell, event);
    }),
  );
}

function onClick(parts: Parts, cell: Cell, target: HTMLElement, { shiftKey }: MouseEvent): void {
  const { state, actions, cursor, resizing } = parts;
  const { index } = cell.row;
  const { column } = cell.placement;
  if (cell.input) {
    // The whole cell is the target. The label passes its click on to the input.
    if (target === cell.input.parentElement) return;
    if (index === headerRow) actions.select(state.selection.toggleAll());
    else actions.toggleRow(index, shiftKey);
  } else if (target === cell.resizer) {
    resizing.onClick(cell);
  } else if (cell.button && contains(cell.button, target)) {
    if (index === headerRow) {
      actions.sortBy(column);
      return;
    }
    cursor.moveTo(index, column);
    actions.setExpanded(index, !state.rows.nodeAt(index)?.isExpanded);
  }
}

function onDoubleClick({ actions, editing }: Parts, cell: Cell, target: HTMLElement): void {
  const path = ancestry(target);
  const isOnControl = path.slice(0, path.indexOf(cell.element)).some(node => matches(node, control));
  if (cell.row.index === headerRow || cell.input || isOnControl || isInEditor(target, cell)) return;
  if (!editing.start(cell)) actions.activate(cell.row.index);
}
