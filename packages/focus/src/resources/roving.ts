import { ancestry, asFlag, asKeyword, isRtl } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  listen,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { guardFocus } from '../rescue/guard-focus.ts';
import { itemForKey, type Orientation } from '../navigation/arrow-keys.ts';
import { isTextField, isUsable } from '../focusing/try-focus.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { createTypeahead, itemForSearch } from '../navigation/typeahead.ts';
import { findItem } from '../navigation/find-item.ts';

const groups = new WeakMap<Element, Roving>();

export function closestGroup(item: Element): Roving | undefined {
  return ancestry(item)
    .slice(1)
    .map(node => groups.get(node))
    .find(Boolean);
}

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
  private readonly items = new Set<HTMLElement>();
  private readonly search = createTypeahead();
  private readonly isItem = (element: HTMLElement): boolean => this.items.has(element) && isUsable(element);
  private tabStop?: HTMLElement;
  private visited?: HTMLElement;
  private isDirty = false;
  private sizes?: ResizeObserver;
  private teardown?: Dispose;

  constructor() {
    groups.set(this.host, this);
  }

  attached(): void {
    const { host } = this;
    const mutations = new MutationObserver(() => this.review());
    mutations.observe(host, {
      subtree: true,
      childList: true,
      attributeFilter: ['class', 'disabled', 'hidden', 'inert', 'style', 'aria-checked', 'aria-selected'],
    });
    // A media query hides an item, or an ancestor shows the group, with no mutation here.
    const sizes = (this.sizes = new ResizeObserver(() => this.review()));
    sizes.observe(host);
    this.teardown = disposeAll(
      guardFocus(host, spot => {
        const item = spot.path.find(node => this.items.has(node));
        if (item) this.setTabStop((this.visited = item));
        return () => focusNear(spot, host, this.isItem);
      }),
      listen(host, 'keydown', event => this.onKeydown(event)),
      () => mutations.disconnect(),
      () => (this.sizes = void sizes.disconnect()),
    );
  }

  unbinding(): void {
    this.teardown?.();
  }

  /** @internal */
  add(item: HTMLElement): Dispose {
    item.tabIndex = -1;
    this.items.add(item);
    // At once, so that a trap or dialog that is opening finds a Tab stop here.
    if (!this.tabStop && !item.matches(':disabled')) this.setTabStop(item);
    this.review();
    return () => {
      this.items.delete(item);
      if (item === this.tabStop) this.setTabStop(undefined);
      if (item === this.visited) this.visited = undefined;
      this.review();
    };
  }

  private review(): void {
    if (this.isDirty) return;
    this.isDirty = true;
    void afterRender().then(() => {
      this.isDirty = false;
      const { host, items, visited, isItem } = this;
      const isChosen = (element: HTMLElement): boolean =>
        element.matches('[aria-selected=true],[role=radio][aria-checked=true]') && isItem(element);
      this.setTabStop(
        visited && isItem(visited)
          ? visited
          : (findItem(host, isChosen) ??
              findItem(host, isItem) ??
              findItem(host, element => items.has(element) && !element.matches(':disabled'))),
      );
    });
  }

  private setTabStop(item: HTMLElement | undefined): void {
    const old = this.tabStop;
    if (item === old) return;
    this.tabStop = item;
    if (old) old.tabIndex = -1;
    if (old) this.sizes?.unobserve(old);
    if (item) item.tabIndex = 0;
    if (item) this.sizes?.observe(item);
  }

  private onKeydown(event: KeyboardEvent): void {
    const { host, isItem } = this;
    const item = event.composedPath()[0] as HTMLElement;
    const from = this.items.has(item)
      ? item
      : ancestry(item).find(node => this.items.has(node) && node.shadowRoot?.contains(item));
    if (!from || usesKey(item, event)) return;
    const search = this.typeahead && this.search(event);
    (search
      ? itemForSearch(search, host, isItem, from)
      : itemForKey(event, host, isItem, from, this.orientation, this.wrap)
    )?.focus();
  }
}

/** An item that is a field keeps its own keys. An arrow leaves a text field once the caret is at that end. */
function usesKey(item: HTMLElement, { key, shiftKey }: KeyboardEvent): boolean {
  const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
  if (item.matches('select,[type=range],[type=number]')) return !isSideways;
  if (!isTextField(item)) return false;
  const { selectionStart, selectionEnd, value } = item as Partial<HTMLInputElement>;
  if (shiftKey || !key.startsWith('Arrow') || item.isContentEditable) return true;
  if (selectionStart == null || (!isSideways && item.localName === 'input')) return false;
  const toStart = isSideways ? (key === 'ArrowLeft') !== isRtl(item) : key === 'ArrowUp';
  return selectionStart !== selectionEnd || selectionStart !== (toStart ? 0 : value!.length);
}
