import { asReader } from '@aurelia-a11y/collection/internal';
import { asKeyword, asText, type Parser } from '@aurelia-a11y/core';
import {
  adoptStyles,
  createParser,
  type Dispose,
  disposeAll,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { TreeController } from './controller.ts';
import template from './tree.html?raw';
import type { TreeChildrenReader, TreeReader, TreeSelectionMode } from './types.ts';

/** A virtual tree needs a box that scrolls. The rules are in our lowest layer, so that any height of the app's wins. */
const layout =
  '@layer a11y.defaults{' +
  'a11y-tree:not([hidden]){display:block}' +
  'a11y-tree[data-virtual]{max-block-size:100vh}' +
  '.a11y-tree-item{display:flex;align-items:center}' +
  '.a11y-tree-toggle{flex:none;margin-inline-start:min((var(--a11y-tree-level) - 1) * 1em,50%)}' +
  '}';

/** The bindables that decide which rows there are, and what they show. */
const data = ['items', 'keyOf', 'textOf', 'disabledOf', 'childrenOf', 'hasChildrenOf'];

function asArray(): Parser<unknown> {
  return createParser('an array', input => (Array.isArray(input) ? input : undefined));
}

/**
 * Nested items that expand and collapse, and may be selected.
 * @fires a11y-change The user is changing the selection. `detail` is `{ value, previous }`, each an array of keys.
 * @fires a11y-toggle The user is expanding or collapsing a branch. `detail` is `{ item, expanded }`.
 * @fires a11y-activate The user is opening an item. `detail` is `{ item }`.
 */
export class Tree<Item = unknown> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-tree',
    template,
    bindables: {
      ...parsedBindables('a11y-tree', {
        label: asText(),
        items: asArray(),
        selection: asKeyword(['none', 'single', 'multiple', 'checkbox'], 'none'),
        keyOf: asReader(),
        textOf: asReader(),
        disabledOf: asReader(),
        childrenOf: asReader(),
        hasChildrenOf: asReader(),
      }),
      ...parsedBindables('a11y-tree', { selected: asArray() }, 'selected'),
      ...parsedBindables('a11y-tree', { expanded: asArray() }, 'expanded'),
    },
  };

  /** The tree's accessible name. It is not shown. */
  label: string = '';
  /** The items at the top level. */
  items?: readonly Item[];
  /** How items are selected: `none`, `single`, `multiple` or `checkbox`. */
  selection: TreeSelectionMode = 'none';
  /** The keys of the selected or checked items. */
  selected?: unknown[] = [];
  /** The keys of the expanded items. */
  expanded?: unknown[] = [];
  /** Reads an item's key, which is unique in the whole tree. The default is its `id`, else the item itself. */
  keyOf?: TreeReader<Item>;
  /** Reads an item's text. The default is its `label`, `text`, `name` or `title`. */
  textOf?: TreeReader<Item>;
  /** Reads whether an item cannot be selected or activated. The default is its `disabled`. */
  disabledOf?: TreeReader<Item>;
  /** Reads an item's children. The default is its `children`. A function may give a promise. */
  childrenOf?: TreeChildrenReader<Item>;
  /** Reads whether an item can be expanded, before its children are known. */
  hasChildrenOf?: TreeReader<Item>;

  /** @internal */
  readonly controller: TreeController = new TreeController(this);
  /** @internal */
  body!: HTMLElement;

  private readonly host = resolveHost();
  /** The `aria-label` that came from `label`. Any other is the author's, and stays. */
  private ownLabel: string | null = null;
  private stopListening?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  bound(): void {
    this.labelChanged();
    this.controller.bind();
  }

  /** @internal */
  attached(): void {
    const { host, controller } = this;
    this.stopListening = disposeAll(adoptStyles(host, layout), controller.attach(this.body));
    this.stopGuarding = guardFocus(host, () => () => controller.cursor.focus());
  }

  /** @internal */
  detaching(): void {
    this.stopListening?.();
  }

  /** @internal */
  unbinding(): void {
    this.controller.unbind();
    this.stopGuarding?.();
  }

  /** @internal */
  propertyChanged(name: string): void {
    if (data.includes(name)) this.controller.takeItems();
    else if (name === 'expanded') this.controller.takeExpanded();
    else if (name === 'selected' || name === 'selection') this.controller.takeSelected();
  }

  /** @internal */
  labelChanged(): void {
    const current = this.host.getAttribute('aria-label');
    if (current && current !== this.ownLabel) return;
    this.ownLabel = this.label || null;
    setAttribute(this.host, 'aria-label', this.ownLabel);
  }
}
