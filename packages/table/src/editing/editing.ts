import { writePath } from '@aurelia-a11y/collection/internal';
import { activeElement, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, emit, listen } from '@aurelia-a11y/core/internal';
import { isUsable } from '@aurelia-a11y/focus/internal';
import { writeNumber } from '../model/number-text.ts';
import { type Cell, headerRow, type TableState } from '../state.ts';
import type { TableView } from '../view/table-view.ts';
import type { Voice } from '../voice.ts';
import type { Warnings } from '../warnings.ts';
import { Edit } from './edit.ts';
import { Editor } from './editor.ts';

/** The open edits. There may be several, since one that was refused stays open when the user goes elsewhere. */
export class Editing {
  private readonly state: TableState;
  private readonly view: TableView;
  private readonly voice: Voice;
  private readonly warnings: Warnings;
  /** An edit has no editor while its row is not among the rows. */
  private readonly edits = new Map<Edit, Editor | undefined>();
  /** The edit that had focus when its row went, and takes it back if the row returns under the cursor. */
  private focusedEdit?: Edit;

  constructor(state: TableState, view: TableView, voice: Voice, warnings: Warnings) {
    this.state = state;
    this.view = view;
    this.voice = voice;
    this.warnings = warnings;
  }

  get rowIndexes(): number[] {
    return [...this.edits.keys()].map(edit => this.state.rows.indexOf(edit.key));
  }

  listen(): Dispose {
    return disposeAll(
      listen(this.view.element, 'focusout', event => this.onFocusout(event)),
      () => {
        for (const edit of this.edits.keys()) this.close(edit);
      },
    );
  }

  isOpen(cell: Cell): boolean {
    return !!this.editIn(cell);
  }

  /** Opens the cell's editor, or goes back to it. `typed` replaces the value. Says whether the cell can be edited. */
  start(cell: Cell, typed?: string): boolean {
    const open = this.editIn(cell);
    const edit = open ?? this.create(cell);
    if (!edit) return false;
    const isTyping = typed !== undefined && !edit.column.editorTemplate;
    if (!open && isTyping) edit.draft.value = typed;
    const editor = this.edits.get(edit) ?? this.mount(edit, cell);
    editor.focus(!open && !isTyping);
    return true;
  }

  /** Saves the cell's edit and focuses the cell, or says why not and stays in the editor. */
  confirm(cell: Cell): boolean {
    const edit = this.editIn(cell);
    // A field may read its text only when it is left.
    cell.element.focus({ preventScroll: true });
    if (!edit || this.save(edit)) return true;
    this.edits.get(edit)?.focus();
    return false;
  }

  /** Says whether there was an edit. */
  cancel(cell: Cell): boolean {
    const edit = this.editIn(cell);
    if (!edit) return false;
    cell.element.focus({ preventScroll: true });
    this.close(edit);
    return true;
  }

  /** Call it before rows are rendered. */
  noteFocus(): void {
    for (const [edit, editor] of this.edits) {
      if (editor && contains(editor.cell.element, activeElement())) this.focusedEdit = edit;
    }
  }

  /** Call it once rows are rendered and focus is in its cell. It gives each edit an editor there. */
  followCells(): void {
    const { rows, layout } = this.state;
    for (const [edit, editor] of this.edits) {
      const index = rows.indexOf(edit.key);
      const cell = index < 0 ? undefined : this.view.cellAt(index, edit.column);
      if (!layout.placements.some(({ column, isEditable }) => column === edit.column && isEditable)) {
        this.close(edit);
      } else if (cell === editor?.cell) {
        editor?.setRow(rows.items[index]);
      } else {
        editor?.dispose();
        this.edits.set(edit, undefined);
        const mounted = cell && this.mount(edit, cell);
        if (edit === this.focusedEdit && activeElement() === cell?.element) mounted?.focus();
      }
    }
  }

  private editIn(cell: Cell | undefined): Edit | undefined {
    for (const [edit, editor] of this.edits) if (cell && editor?.cell === cell) return edit;
    return undefined;
  }

  private create({ row: { index }, placement }: Cell): Edit | undefined {
    const { rows, selection, locale } = this.state;
    const { column, valueOf, isEditable } = placement;
    if (!isEditable || index === headerRow || selection.isDisabled(index)) return undefined;
    const value = valueOf(rows.items[index]);
    const sample = value ?? valueOf(rows.items.find(item => valueOf(item) != null)) ?? '';
    if (!column.editorTemplate && typeof sample !== 'string' && typeof sample !== 'number') {
      const fix = 'Put a <template a11y-editor> in its column.';
      this.warnings.once(`The field "${column.options.field}" holds neither text nor a number. ${fix}`);
      return undefined;
    }
    return new Edit(rows.keys[index], placement, value, sample, locale);
  }

  private mount(edit: Edit, cell: Cell): Editor {
    const { rows, owner } = this.state;
    const heading = this.view.cellAt(headerRow, edit.column)!.content;
    const editor = new Editor(cell, { row: rows.items[cell.row.index], draft: edit.draft, heading, owner });
    this.edits.set(edit, editor);
    return editor;
  }

  private save(edit: Edit): boolean {
    const editor = this.edits.get(edit);
    if (!editor) return false;
    const refusal = editor.validationMessage || this.write(edit, editor.cell);
    if (!refusal) {
      this.close(edit);
      return true;
    }
    editor.showError(refusal);
    this.voice.alert('edit', refusal);
    return false;
  }

  /** Gives the reason if the value was refused. */
  private write(edit: Edit, cell: Cell): string | undefined {
    const { host, rows, text, locale } = this.state;
    if (!edit.isChanged) return undefined;
    const reading = edit.read();
    if (!reading) return text.tableNotNumber({ example: writeNumber(1234.5, locale) });

    const row = rows.items[cell.row.index];
    const { field } = edit.column.options;
    const { value } = reading;
    const previous = cell.placement.valueOf(row);
    if (Object.is(value, previous)) return undefined;
    const detail = { row, field, value, previous, message: '' };
    if (!emit(host, 'a11y-edit', detail)) return detail.message || text.tableEditRefused;
    // An app that freezes its rows replaces them itself.
    if (Object.isFrozen(row) || writePath(row, field, value)) return undefined;
    this.warnings.once(`a11y-table could not write the field "${field}". Make it writable in every row.`, row);
    return text.tableEditRefused;
  }

  private close(edit: Edit): void {
    const editor = this.edits.get(edit);
    this.edits.delete(edit);
    editor?.dispose();
  }

  /** Leaving the cell saves. Leaving the window does not, and nor does a dialog that the editor opens. */
  private onFocusout(event: FocusEvent): void {
    const left = event.composedPath()[0] as HTMLElement;
    const cell = this.view.cellOf(left);
    const edit = this.editIn(cell);
    if (!cell || !edit || left === cell.element) return;
    const next = event.relatedTarget as HTMLElement | null;
    const layer = next?.closest('dialog,[role=dialog],[popover]');
    if (contains(cell.element, next) || (layer && !contains(layer, cell.element))) return;
    void afterRender().then(() => {
      const wasLeftByUser = isUsable(left) && !contains(cell.element, activeElement());
      if (wasLeftByUser) this.save(edit);
    });
  }
}
