import {
  ArrayWatcher,
  Batch,
  type Getter,
  getterFor,
  type Reader,
  spell,
  textGetter,
  TreeModel,
  type TreeNode,
  type TreeReaders,
  TreeWatcher,
} from '@aurelia-a11y/collection/internal';
import { type Dispose, disposeAll, emit, listen, resolveHost } from '@aurelia-a11y/core/internal';
import { Cursor } from './cursor.ts';
import type { OperableTree } from './gestures.ts';
import { listenForKeys } from './keyboard.ts';
import { listenForPointer } from './pointer.ts';
import { RenderedRows } from './rendered-rows.ts';
import { TreeSelection } from './tree-selection.ts';
import type { TreeSelectionMode } from './types.ts';
import { Voice } from './voice.ts';
import { Warnings } from './warnings.ts';

/** The element's bindables. The controller writes the two that bind both ways. */
export interface TreeBindables extends TreeReaders {
  readonly items?: readonly unknown[];
  readonly textOf?: Reader;
  readonly disabledOf?: Reader;
  readonly selection: TreeSelectionMode;
  selected?: unknown[];
  expanded?: unknown[];
}

/** Joins a tree's bindables, its model and its rows. Create it in the element's constructor. */
export class TreeController implements OperableTree {
  readonly host: HTMLElement = resolveHost();
  readonly voice: Voice = new Voice();
  readonly model: TreeModel = new TreeModel({
    onRows: previous => this.onRows(previous),
    onLoading: node => this.voice.loading(this.textOf(node)),
    onLoaded: node => this.onLoaded(node),
    onFailed: node => this.onFailed(node),
  });
  readonly selection: TreeSelection = new TreeSelection(this.model, {
    isDisabled: node => this.isDisabled(node),
    offer: keys => this.offerSelection(keys),
  });
  readonly cursor: Cursor = new Cursor(this.model, {
    host: this.host,
    window: () => this.view.window,
    elementOf: node => this.view.elementOf(node),
    firstSelected: () => this.selection.first,
  });
  readonly view: RenderedRows = new RenderedRows(this.model, {
    read: item => ({ text: spell(this.getText(item)), disabled: !!this.getDisabled(item) }),
    stateOf: node => this.selection.stateOf(node),
    tabStop: () => this.cursor.index,
    kept: () => this.cursor.kept,
    onRender: nodes => this.onRender(nodes),
  });

  private readonly bindables: TreeBindables;
  private readonly warnings = new Warnings(this.host);
  private readonly dataWatcher = new TreeWatcher(() => this.read());
  private readonly selectedBatch = new Batch(() => this.takeSelected());
  private readonly expandedBatch = new Batch(() => this.takeExpanded());
  private readonly selectedWatcher = new ArrayWatcher(() => this.selectedBatch.schedule());
  private readonly expandedWatcher = new ArrayWatcher(() => this.expandedBatch.schedule());
  private getText: Getter = textGetter(undefined);
  private getDisabled: Getter = getterFor(undefined);
  private isBound = false;

  constructor(bindables: TreeBindables) {
    this.bindables = bindables;
  }

  bind(): void {
    this.isBound = true;
    this.expandedWatcher.watch([this.bindables.expanded]);
    this.read();
    this.takeSelected();
  }

  unbind(): void {
    this.isBound = false;
    for (const part of [this.model, this.view, this.dataWatcher, this.selectedWatcher, this.expandedWatcher]) {
      part.stop();
    }
  }

  attach(body: HTMLElement): Dispose {
    const { host, view } = this;
    this.warnings.checkName();
    view.window.attach(host, body);
    void view.window.update();
    return disposeAll(
      listenForKeys(this),
      listenForPointer(this),
      listen(host, 'focusin', event => this.onFocusIn(event)),
      () => view.window.detach(),
    );
  }

  /** Reads the items again, once for all that the app changes in one go. */
  takeItems(): void {
    if (this.isBound) this.dataWatcher.schedule();
  }

  takeSelected(): void {
    if (!this.isBound) return;
    const { selection, selected = [] } = this.bindables;
    this.selectedWatcher.watch([selected]);
    this.selection.set(selection, selected);
    this.cursor.onSelection();
    void this.view.window.update();
  }

  takeExpanded(): void {
    if (!this.isBound) return;
    const { expanded = [] } = this.bindables;
    this.expandedWatcher.watch([expanded]);
    this.model.setExpanded(expanded);
  }

  textOf(node: TreeNode): string {
    return spell(this.getText(node.item));
  }

  expand(nodes: readonly TreeNode[], expands: boolean): void {
    const changing = nodes.filter(node => node.isBranch && node.isExpanded !== expands);
    const allowed = changing.filter(({ item }) => emit(this.host, 'a11y-toggle', { item, expanded: expands }));
    if (!allowed.length) return;
    const keys = new Set(this.bindables.expanded);
    for (const { key } of allowed) {
      if (expands) keys.add(key);
      else keys.delete(key);
    }
    this.bindables.expanded = [...keys];
  }

  activate(node: TreeNode): boolean {
    return this.isDisabled(node) || emit(this.host, 'a11y-activate', { item: node.item });
  }

  private isDisabled(node: TreeNode): boolean {
    return !!this.getDisabled(node.item);
  }

  private read(): void {
    const { bindables } = this;
    this.getText = textGetter(bindables.textOf);
    this.getDisabled = getterFor(bindables.disabledOf, ['disabled']);
    // A new reader looks at other properties.
    this.view.stop();
    this.model.read(bindables.items, bindables, bindables.expanded ?? []);
  }

  private onRows(previous: readonly TreeNode[]): void {
    this.dataWatcher.watch(this.model, this.bindables);
    this.warnings.checkModel(this.model);
    this.selection.onRows();
    this.cursor.onRows();
    void this.view.follow(previous).then(() => this.cursor.leaveHost());
  }

  private onRender(nodes: readonly TreeNode[]): void {
    this.dataWatcher.watchRendered(nodes);
    this.warnings.checkTexts(nodes, this.getText);
  }

  private onLoaded(node: TreeNode): void {
    const { selection } = this;
    this.voice.loaded(this.textOf(node), node.children?.length ?? 0);
    // The children of a checked branch come checked, and the app's list must say so.
    if (selection.mode === 'checkbox' && selection.stateOf(node)) this.bindables.selected = selection.checkedKeys;
  }

  private onFailed(node: TreeNode): void {
    this.bindables.expanded = this.model.expandedKeys;
    this.voice.failed(this.textOf(node));
  }

  private onFocusIn(event: FocusEvent): void {
    const node = this.view.nodeOf(event);
    if (node) this.cursor.onFocus(node);
    else this.cursor.leaveHost();
  }

  private offerSelection(value: unknown[]): void {
    const previous = this.bindables.selected ?? [];
    const known = new Set(previous);
    const isSame = value.length === known.size && value.every(key => known.has(key));
    if (isSame || !emit(this.host, 'a11y-change', { value, previous })) return;
    this.bindables.selected = value;
    if (this.selection.allowsMany) this.voice.selected(value.length);
  }
}
