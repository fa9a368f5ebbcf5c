import { activeElement, contains } from '@aurelia-a11y/core';
import {
  addIdReference,
  afterRender,
  type Dispose,
  disposeAll,
  ensureId,
  hasName,
  listen,
  matches,
} from '@aurelia-a11y/core/internal';
import { findItems, focusFirst, isTextField, tabStops } from '@aurelia-a11y/focus/internal';
import type { IHydratedController } from '@aurelia/runtime-html';
import { TemplateView } from '../columns/template.ts';
import type { Cell } from '../state.ts';
import { append } from '../view/dom.ts';

type Field = Partial<HTMLInputElement> & HTMLElement;

export interface EditorOptions {
  readonly row: unknown;
  readonly draft: { value: unknown };
  /** Names a field that has no name of its own. */
  readonly heading: HTMLElement;
  readonly owner: IHydratedController;
}

/** What stands in a cell while it is edited: a text input, or the column's own template. */
export class Editor {
  readonly cell: Cell;

  private readonly element: HTMLElement;
  private readonly view?: TemplateView;
  private readonly stop: Dispose;
  private clearError?: Dispose;

  constructor(cell: Cell, { row, draft, heading, owner }: EditorOptions) {
    const { editorTemplate } = cell.placement.column;
    this.cell = cell;
    this.element = append(cell.button?.parentElement ?? cell.element, 'div', 'a11y-table-editor');
    cell.content.style.display = 'none';
    cell.element.setAttribute('data-editing', '');

    let input: HTMLInputElement | undefined;
    if (editorTemplate) {
      this.view = new TemplateView(editorTemplate, this.element, owner, { $row: row, $draft: draft });
    } else {
      input = append(this.element, 'input', 'a11y-table-input');
      input.setAttribute('form', '');
      input.autocomplete = 'off';
      input.value = draft.value as string;
    }
    const { field } = this;
    const isNameless = field && matches(field, 'input,select,textarea') && !hasName(field) && !field.labels?.length;
    if (isNameless) field.setAttribute('aria-labelledby', ensureId(heading));

    this.stop = disposeAll(
      listen(this.element, 'input', () => {
        if (input) draft.value = input.value;
        this.clearError?.();
      }),
      listen(this.element, 'change', () => this.leavePickerButton()),
    );
  }

  /** What is wrong by a field's own constraints, as with a date that could not be read. */
  get validationMessage(): string {
    const fields: Field[] = findItems(this.element, (field: Field) => field.willValidate && !field.validity?.valid);
    return fields[0]?.validationMessage ?? '';
  }

  private get field(): Field | undefined {
    return tabStops(this.element)[0];
  }

  setRow(row: unknown): void {
    this.view?.setRow(row);
  }

  focus(selectsText = false): void {
    const { field } = this;
    focusFirst([field]);
    if (selectsText && field && isTextField(field)) field.select?.();
  }

  showError(message: string): void {
    this.clearError?.();
    const { field } = this;
    const error = append(this.element, 'div', 'a11y-table-error');
    error.textContent = message;
    const marksField = field && field.getAttribute('aria-invalid') !== 'true';
    if (marksField) field.setAttribute('aria-invalid', 'true');
    this.clearError = disposeAll(addIdReference(field ?? this.element, 'aria-describedby', ensureId(error)), () => {
      error.remove();
      if (marksField) field.removeAttribute('aria-invalid');
    });
  }

  dispose(): void {
    this.stop();
    this.view?.dispose();
    this.element.remove();
    this.cell.content.style.display = '';
    this.cell.element.removeAttribute('data-editing');
  }

  /** A picker gives focus back to its button, where Enter would open it again. In the field, Enter saves. */
  private async leavePickerButton(): Promise<void> {
    await afterRender();
    const focused = activeElement();
    if (contains(this.element, focused) && matches(focused, 'button[aria-expanded=false]')) this.focus();
  }
}
