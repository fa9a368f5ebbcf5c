import { isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, followDrag, listen } from '@aurelia-a11y/core/internal';
import type { Cell, TableState } from '../state.ts';
import { append, appendButton } from '../view/dom.ts';
import { narrowest, widest, type Widths } from '../view/widths.ts';
import type { Voice } from '../voice.ts';

// In pixels.
const keyStep = 10;
const largeStep = 50;
const clickStep = 25;

/** Changes a column's width by dragging, by keys, or by two buttons that a click on the handle shows. */
export class Resizing {
  private readonly widths: Widths;
  private readonly state: TableState;
  private readonly voice: Voice;
  private stopDragging?: Dispose;
  private hideButtons?: Dispose;
  private wasDragged = false;

  constructor(widths: Widths, state: TableState, voice: Voice) {
    this.widths = widths;
    this.state = state;
    this.voice = voice;
  }

  /** A key on the handle. Says whether it was used. */
  onKey(header: Cell, { key, shiftKey }: KeyboardEvent): boolean {
    const growth = this.growthFor(key);
    if (growth) this.resize(header, this.widths.widthOf(header) + growth * (shiftKey ? largeStep : keyStep));
    else if (key === 'Home') this.resize(header, narrowest);
    else if (key === 'End') this.resize(header, widest);
    else if (key === 'Escape' && this.hideButtons) this.hideButtons();
    else return false;
    return true;
  }

  /** An arrow on a header, where no handle has focus to speak its value. Says whether it was used. */
  onHeaderKey(header: Cell, key: string): boolean {
    const growth = this.growthFor(key);
    if (growth) this.step(header, growth * keyStep);
    return growth !== 0;
  }

  onPress(header: Cell, press: PointerEvent): void {
    if (press.button !== 0) return;
    this.stopDragging?.();
    const { options } = header.placement.column;
    const givenWidth = options.width;
    const startWidth = this.widths.widthOf(header);
    const sign = isRtl(header.element) ? -1 : 1;
    this.wasDragged = false;
    const allowSelecting = listen(header.element.ownerDocument, 'selectstart', event => event.preventDefault(), true);
    const stopFollowing = followDrag(press, header.resizer!, {
      move: ({ x }) => {
        this.wasDragged = true;
        this.resize(header, startWidth + sign * x);
      },
      end: isCancelled => {
        allowSelecting();
        if (isCancelled) options.width = givenWidth;
      },
    });
    this.stopDragging = disposeAll(stopFollowing, allowSelecting);
  }

  onClick(header: Cell): void {
    if (this.wasDragged) this.wasDragged = false;
    else if (this.hideButtons) this.hideButtons();
    else this.showButtons(header);
  }

  stop(): void {
    this.stopDragging?.();
    this.hideButtons?.();
  }

  private showButtons(header: Cell): void {
    const { text } = this.state;
    const resizer = header.resizer!;
    const group = append(header.element, 'span', 'a11y-column-steps');
    const addButton = (label: string, growth: number): Dispose => {
      const button = appendButton(group, 'a11y-column-step');
      button.textContent = label;
      button.tabIndex = -1;
      return listen(button, 'click', () => this.step(header, growth));
    };
    resizer.focus({ preventScroll: true });
    this.hideButtons = disposeAll(
      addButton(text.tableNarrower, -clickStep),
      addButton(text.tableWider, clickStep),
      // Focus stays on the handle.
      listen(group, 'mousedown', event => event.preventDefault()),
      listen(header.element, 'focusout', ({ relatedTarget }) => {
        if (relatedTarget !== resizer && !group.contains(relatedTarget as Node | null)) this.hideButtons?.();
      }),
      () => {
        this.hideButtons = undefined;
        group.remove();
      },
    );
  }

  private growthFor(key: string): number {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return 0;
    return (key === 'ArrowLeft') === isRtl(this.state.host) ? 1 : -1;
  }

  private step(header: Cell, growth: number): void {
    this.resize(header, this.widths.widthOf(header) + growth);
    this.voice.say('width', this.state.text.tableWidth({ width: this.widths.widthOf(header) }));
  }

  private resize(header: Cell, width: number): void {
    // Else the columns before it would give way, and the handle would not follow the pointer.
    for (const earlier of this.widths.headers.slice(0, header.placement.index)) {
      const { column } = earlier.placement;
      if (column.options.width === undefined) column.heldWidth = this.widths.widthOf(earlier);
    }
    header.placement.column.options.width = Math.round(Math.max(narrowest, Math.min(widest, width)));
  }
}
