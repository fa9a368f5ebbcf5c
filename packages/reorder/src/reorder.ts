import { warn } from '@aurelia-a11y/core';
import {
  afterRender,
  createParser,
  type Dispose,
  disposeAll,
  hasPage,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { guardFocus, planMoveToNeighbour, type Spot } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { planFollowItem } from './follow-item.ts';
import { listenForInput } from './input.ts';
import { lists } from './lists.ts';
import { Mover } from './mover.ts';
import { findRows, type Handle, nameOf, type Rows } from './rows.ts';

/**
 * Lets the user reorder an array by its rows, each of which holds an `a11y-reorder-handle`.
 * @fires a11y-move The user has dropped an item at another place. `detail` is `{ item, from, to }`.
 */
export class Reorder<Item = unknown> {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-reorder',
    defaultProperty: 'items',
    bindables: parsedBindables('a11y-reorder', {
      items: createParser('the array that the rows repeat', input => (Array.isArray(input) ? input : undefined)),
    }),
  };

  /** The array that the rows repeat, in the same order. It is changed in place. */
  items?: Item[];

  private readonly host = resolveHost();
  private readonly handles = new Set<Handle>();
  private readonly mover = new Mover({
    host: this.host,
    items: () => this.items ?? [],
    rows: () => this.movableRows(),
  });
  private isAttached = false;
  private isRefreshDue = false;
  private hasWarned = false;
  private stopListening?: Dispose;
  private stopGuarding?: Dispose;

  constructor() {
    lists.set(this.host, { add: handle => this.add(handle), refreshSoon: () => this.refreshSoon() });
  }

  /** @internal */
  attached(): void {
    const { host } = this;
    this.isAttached = true;
    host.classList.add('a11y-reorder');
    this.nameHandles();
    if (!hasPage()) return;
    const observer = new MutationObserver(records => this.onMutations(records));
    // Not `data-lifted` and the like, which a refresh writes itself.
    const attributeFilter = ['hidden', 'style', 'class', 'disabled'];
    observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true, attributeFilter });
    this.stopListening = disposeAll(listenForInput(host, this.handles, this.mover), () => observer.disconnect());
    this.stopGuarding = guardFocus(host, spot => this.planRescue(spot));
  }

  /** @internal */
  detaching(): void {
    this.isAttached = false;
    this.mover.end();
    this.stopListening?.();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  itemsChanged(): void {
    this.refreshSoon();
  }

  private add(handle: Handle): Dispose {
    this.handles.add(handle);
    this.refreshSoon();
    return () => this.handles.delete(handle);
  }

  /** Attributes change often, and matter only to the rows' places during a move. */
  private onMutations(records: MutationRecord[]): void {
    if (this.mover.move || records.some(record => record.type !== 'attributes')) this.refreshSoon();
  }

  private refreshSoon(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    void afterRender().then(() => this.refresh());
  }

  private refresh(): void {
    this.isRefreshDue = false;
    if (!this.isAttached) return;
    this.nameHandles();
    this.mover.followList();
  }

  private planRescue(spot: Spot): () => boolean {
    const items = (): unknown[] => this.items ?? [];
    const rows = (): HTMLElement[] => this.findRows().rows.map(row => row.element);
    const followItem = planFollowItem(spot, items, rows);
    const focusNeighbour = planMoveToNeighbour(this.host, spot);
    return () => followItem() || focusNeighbour();
  }

  private findRows(): Rows {
    return findRows(this.host, this.handles, this.items?.length ?? 0);
  }

  private nameHandles(): void {
    for (const [index, { element, handle }] of this.findRows().rows.entries()) {
      if (handle) handle.itemName = handle.label || nameOf(element) || String(index + 1);
    }
  }

  /** With any other rows than the array's own, an index would move the wrong item. */
  private movableRows(): Rows | undefined {
    const { items } = this;
    if (!items || !this.isAttached) return undefined;
    const found = this.findRows();
    if (found.rows.length === items.length) return found;
    const counts = `${items.length} items, but ${found.rows.length} rows`;
    const fix = 'Bind the array that the rows repeat, and give each row one handle.';
    if (!this.hasWarned) warn(`a11y-reorder has ${counts}. ${fix}`, this.host);
    this.hasWarned = true;
    return undefined;
  }
}
