import type { TreeModel, TreeNode, VirtualWindow } from '@aurelia-a11y/collection/internal';
import { activeElement, contains } from '@aurelia-a11y/core';
import { bringIntoSight, tryFocus } from '@aurelia-a11y/focus/internal';

export interface CursorView {
  readonly host: HTMLElement;
  window(): VirtualWindow;
  elementOf(node: TreeNode | undefined): HTMLElement | null | undefined;
  firstSelected(): TreeNode | undefined;
}

/** The user's place in the tree: the row that is its Tab stop, and that keys act on. */
export class Cursor {
  private readonly model: TreeModel;
  private readonly view: CursorView;
  /** It outlasts an empty tree, since a reload may bring it back. */
  private place?: TreeNode;
  private isChosenByUser = false;
  /** Its row stays rendered until the next one has taken focus. */
  private focusedKey: unknown;

  constructor(model: TreeModel, view: CursorView) {
    this.model = model;
    this.view = view;
  }

  get index(): number {
    return this.model.indexOf(this.place?.key);
  }

  get node(): TreeNode | undefined {
    return this.model.rows[this.index];
  }

  get kept(): number[] {
    return [this.index, this.model.indexOf(this.focusedKey)];
  }

  /** Finds the place again among new rows. */
  onRows(): void {
    const { model } = this;
    const survivor = this.isChosenByUser ? model.rows[model.placeOf(this.place)] : undefined;
    this.place = survivor ?? this.view.firstSelected() ?? model.rows[0] ?? this.place;
  }

  /** Tab leads to what the app has selected, unless the user is in the tree. */
  onSelection(): void {
    if (!this.hasFocus()) this.place = this.view.firstSelected() ?? this.place;
  }

  onFocus(node: TreeNode): void {
    this.focusedKey = node.key;
    this.isChosenByUser = true;
    if (node === this.node) return;
    this.place = node;
    // The row that the keys last led to must not hold the scroll position any longer.
    void this.view.window().reveal(-1);
  }

  /** The place moves at once, so that no key is lost while the row is being rendered. */
  async moveTo(node: TreeNode): Promise<void> {
    const { view } = this;
    this.place = node;
    const revealing = view.window().reveal(node.index);
    tryFocus(view.elementOf(node), { preventScroll: true });
    await revealing;
    const element = view.elementOf(this.node);
    if (element && this.hasFocus() && this.focusUnlessWithin(element)) bringIntoSight(element);
  }

  /** Focuses the row, or the tree itself while it is empty. */
  focus(): boolean {
    return tryFocus(this.view.elementOf(this.node) ?? this.view.host, { preventScroll: true });
  }

  /** Hands focus on from the tree itself, once it has rows. */
  leaveHost(): void {
    if (this.node && activeElement() === this.view.host) this.focus();
  }

  private hasFocus(): boolean {
    return contains(this.view.host, activeElement());
  }

  /** An app may have put focus in the row meanwhile, as on a field to rename it. */
  private focusUnlessWithin(element: HTMLElement): boolean {
    return contains(element, activeElement()) || tryFocus(element, { preventScroll: true });
  }
}
