import { activeElement, contains } from '@aurelia-a11y/core';
import { hasPage, isElement, setAttribute } from '@aurelia-a11y/core/internal';
import type { Cell, TableState } from '../state.ts';
import type { TableView } from '../view/table-view.ts';
import { holdControls, landingOf, releaseControls } from './cell-controls.ts';

/** What can make an element a Tab stop, or keep it from being one. */
const watchedAttributes = ['tabindex', 'disabled', 'hidden', 'href', 'contenteditable', 'class', 'style'];

/** Makes a grid one Tab stop, whatever the app renders in its cells. */
export class TabStop {
  private readonly view: TableView;
  private readonly state: TableState;
  private readonly observer = hasPage() ? new MutationObserver(records => this.onMutations(records)) : undefined;
  private current?: Cell;

  constructor(view: TableView, state: TableState) {
    this.view = view;
    this.state = state;
  }

  /** Takes the controls of new cells out of the Tab order. */
  adopt(cells: Iterable<Cell>): void {
    if (!this.state.layout.role) return;
    for (const cell of cells) if (cell !== this.current) holdControls(cell);
  }

  moveTo(cell: Cell | undefined): void {
    const previous = this.current;
    if (!this.state.layout.role) {
      this.stop();
      return;
    }
    this.current = cell;
    if (previous && previous !== cell) this.update(previous);
    if (cell) this.update(cell);
    if (previous) return;
    this.observer?.observe(this.view.element, { subtree: true, childList: true, attributeFilter: watchedAttributes });
  }

  stop(): void {
    this.observer?.disconnect();
    this.current = undefined;
  }

  private update(cell: Cell): void {
    const { element } = cell;
    const focused = activeElement();
    const isCurrent = cell === this.current;
    const isEntered = isCurrent && focused !== element && contains(element, focused);
    const areControlsStops = isEntered || (isCurrent && focused !== element && landingOf(cell) !== element);
    if (areControlsStops) releaseControls(cell);
    else holdControls(cell);
    setAttribute(element, 'tabindex', isCurrent && !areControlsStops ? 0 : -1);
  }

  private onMutations(records: MutationRecord[]): void {
    const changed = new Set<Cell | undefined>();
    for (const { target, type } of records) {
      const isOwnChange = type === 'attributes' && this.state.cells.has(target as Element);
      if (!isOwnChange && isElement(target)) changed.add(this.view.cellOf(target));
    }
    for (const cell of changed) if (cell) this.update(cell);
    this.observer!.takeRecords();
  }
}
