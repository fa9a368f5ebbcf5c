import { Selection, type TreeModel, type TreeNode } from '@aurelia-a11y/collection/internal';
import { type CheckState, Checks } from './checks.ts';
import type { TreeSelectionMode } from './types.ts';

export interface SelectionOwner {
  isDisabled(node: TreeNode): boolean;
  /** The user wants these keys. The owner asks the app, and then calls `set`. */
  offer(keys: unknown[]): void;
}

/** What is selected or checked, and what each gesture means in each mode. */
export class TreeSelection {
  mode: TreeSelectionMode = 'none';

  private readonly model: TreeModel;
  private readonly owner: SelectionOwner;
  private readonly selection = new Selection();
  private readonly checks: Checks;
  /** The key of the row that the last gesture ended on. */
  private rangeEnd: unknown;

  constructor(model: TreeModel, owner: SelectionOwner) {
    this.model = model;
    this.owner = owner;
    this.checks = new Checks(model, node => owner.isDisabled(node));
    this.selection.rows = model;
    this.selection.isDisabled = index => owner.isDisabled(model.rows[index]!);
  }

  get allowsMany(): boolean {
    return this.mode === 'multiple' || this.mode === 'checkbox';
  }

  /** With the keys for which a checked branch stands. */
  get checkedKeys(): unknown[] {
    return this.checks.keys;
  }

  /** The first visible row that is selected. */
  get first(): TreeNode | undefined {
    if (this.mode === 'none' || !this.selection.size) return undefined;
    return this.model.rows.find(node => this.selection.has(node.key));
  }

  set(mode: TreeSelectionMode, keys: readonly unknown[]): void {
    this.mode = mode;
    this.selection.isMultiple = mode === 'multiple';
    this.selection.set(mode === 'single' ? keys.slice(0, 1) : keys);
    this.checks.set(mode === 'checkbox' ? keys : []);
  }

  onRows(): void {
    this.checks.update();
  }

  stateOf(node: TreeNode): CheckState {
    if (this.mode === 'checkbox') return this.checks.stateOf(node);
    return this.mode !== 'none' && this.selection.has(node.key);
  }

  toggle(node: TreeNode): void {
    if (this.mode === 'none' || this.owner.isDisabled(node)) return;
    this.rangeEnd = node.key;
    this.owner.offer(this.mode === 'checkbox' ? this.checks.toggle([node]) : this.selection.toggle(node.key));
  }

  /** Only a multiple selection has ranges. */
  extendTo(node: TreeNode, from: TreeNode): void {
    if (this.mode !== 'multiple') return;
    this.rangeEnd = node.key;
    this.owner.offer(this.selection.extendTo(node.key, from.key));
  }

  /** Shift with an arrow goes on with the last range, or starts a new one if the user has moved off its end. */
  stepTo(node: TreeNode, from: TreeNode): void {
    if (from.key !== this.rangeEnd) this.selection.dropAnchor();
    this.extendTo(node, from);
  }

  toggleAll(): void {
    this.owner.offer(this.mode === 'checkbox' ? this.checks.toggle(this.model.roots) : this.selection.toggleAll());
  }
}
