import { asFlag, asText, IMessages, warn } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { type HandleList, listAround } from './lists.ts';
import { english } from './messages.ts';
import template from './reorder-handle.html?raw';

/** The button by which a row of an `a11y-reorder` list is moved. Its content replaces the icon. */
export class ReorderHandle {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-reorder-handle',
    template,
    bindables: parsedBindables('a11y-reorder-handle', { label: asText(), ariaLabel: asText(), disabled: asFlag() }),
  };

  /** The item's name, in the button's name and in what is announced. The default is the row's text. */
  label: string = '';
  /** The button's whole name, in place of "Reorder" and the item's. */
  ariaLabel: string = '';
  /** The row cannot be picked up. Others can still pass it. */
  disabled: boolean = false;

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  button!: HTMLButtonElement;
  /** @internal */
  itemName: string = '';
  /** @internal */
  isLifted: boolean = false;

  private readonly host = resolveHost();
  private list?: HandleList;
  private leave?: Dispose;

  /** @internal */
  attached(): void {
    // A finger on the handle drags, and does not scroll.
    this.button.style.touchAction = 'none';
    this.list = listAround(this.host);
    this.leave = this.list?.add(this);
    if (!this.list) warn('a11y-reorder-handle has no list. Put a11y-reorder.bind on the parent of its row.', this.host);
  }

  /** @internal */
  detaching(): void {
    this.leave?.();
  }

  /** @internal */
  labelChanged(): void {
    this.list?.refreshSoon();
  }
}
