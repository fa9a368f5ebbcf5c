import { ancestry, asFlag, asKeyword } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { itemForKey, type Orientation } from '../navigation/arrow-keys.ts';
import { fieldUsesKey } from '../navigation/field-keys.ts';
import { RovingTabStop } from '../navigation/roving-tab-stop.ts';
import { createTypeahead, itemForSearch } from '../navigation/typeahead.ts';

/** Makes its items one Tab stop, with arrows, Home and End between them. */
export class Roving {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-roving',
    defaultProperty: 'orientation',
    bindables: parsedBindables('a11y-roving', {
      orientation: asKeyword(['horizontal', 'vertical', 'both'], 'horizontal'),
      wrap: asFlag(true),
      typeahead: asFlag(),
    }),
  };

  /** Which arrows move focus. */
  orientation: Orientation = 'horizontal';
  /** Whether an arrow at one end goes round to the other. */
  wrap = true;
  /** Whether typing moves to the item that starts with those letters. */
  typeahead = false;

  private readonly host = resolveHost();
  private readonly tabStop = new RovingTabStop(this.host);
  private readonly search = createTypeahead();
  private teardown?: Dispose;

  attached(): void {
    this.teardown = disposeAll(
      this.tabStop.start(),
      listen(this.host, 'keydown', event => this.onKeydown(event)),
    );
  }

  unbinding(): void {
    this.teardown?.();
  }

  private onKeydown(event: KeyboardEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    const from = this.itemOf(target);
    if (!from || fieldUsesKey(target, event)) return;
    const { isReachable } = this.tabStop;
    const search = this.typeahead ? this.search(event) : undefined;
    const next = search
      ? itemForSearch(search, this.host, isReachable, from)
      : itemForKey(event, this.host, isReachable, from, this.orientation, this.wrap);
    next?.focus();
  }

  /** The item that the element is, or whose shadow root it is in. A control in an item's content keeps its keys. */
  private itemOf(element: HTMLElement): HTMLElement | undefined {
    const { items } = this.tabStop;
    if (items.has(element)) return element;
    return ancestry(element).find(node => items.has(node) && node.shadowRoot?.contains(element));
  }
}
