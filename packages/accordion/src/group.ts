import { ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { findItem, focusNear, guardFocus, isUsable, itemForKey, tryFocus } from '@aurelia-a11y/focus/internal';
import type { AccordionItem } from './accordion-item.ts';
import { fragmentTarget } from './fragment.ts';

interface GroupOptions {
  multiple?: boolean;
  required?: boolean;
  arrowKeys?: boolean;
  headingLevel?: number;
}

/** More landmarks than this are a hindrance, by the ARIA Authoring Practices. */
const mostRegions = 6;

/** The group of each accordion's element. An item's element has none, which ends the search for one. */
export const groups: WeakMap<Element, Group | undefined> = new WeakMap();

/** Keeps the rules between items, and listens for all of them. A disclosure is a group of one, with no options. */
export class Group {
  /** By their buttons. */
  readonly items: Map<unknown, AccordionItem> = new Map();
  readonly open: Set<AccordionItem> = new Set();
  readonly host: HTMLElement;
  readonly options: GroupOptions;
  hasRegions = false;

  #isDirty = false;
  #isSettled = false;
  #lastOpen?: AccordionItem;
  #followed?: Element | null;

  constructor(host: HTMLElement, options: GroupOptions = {}) {
    this.host = host;
    this.options = options;
  }

  start(): Dispose {
    const { host, items } = this;
    const isHeader = (element: HTMLElement): boolean => items.get(element)?.disabled === false && isUsable(element);
    this.#isSettled = false;
    return disposeAll(
      guardFocus(host, spot => {
        const item = spot.path.map(this.#itemAt).find(Boolean);
        return () =>
          (item && (focusNear(spot, item.host) || this.#focusSuccessor(item))) || focusNear(spot, host, isHeader);
      }),
      listen(
        host,
        'click',
        event => {
          const item = event
            .composedPath()
            .map(node => items.get(node))
            .find(Boolean);
          item?.request(!item.expanded);
        },
        true,
      ),
      listen(host, 'keydown', event => {
        const item = this.options.arrowKeys && items.get(event.composedPath()[0]);
        if (item) itemForKey(event, host, isHeader, item.button, 'vertical')?.focus();
      }),
      listen(window, 'hashchange', () => this.#followFragment()),
    );
  }

  add(item: AccordionItem): void {
    // Of several that start open the first wins, as among `details` elements. One that comes later is meant to be seen.
    if (!this.#isSettled && !this.options.multiple && this.open.size) item.expanded = false;
    this.items.set(item.button, item);
    this.track(item);
  }

  remove(item: AccordionItem): void {
    this.items.delete(item.button);
    this.open.delete(item);
    this.#invalidate();
  }

  /** Takes in an item's present state. */
  track(item: AccordionItem): void {
    const { open } = this;
    if (item.expanded) {
      open.add((this.#lastOpen = item));
      if (!this.options.multiple) for (const other of open) if (other !== item) other.expanded = false;
    } else if (open.delete(item)) this.#lastOpen = item;
    item.render();
    this.#renderLock();
    this.#invalidate();
  }

  isLocked(item: AccordionItem): boolean {
    return item.disabled || (!!this.options.required && item.expanded && this.open.size < 2);
  }

  /** Does what must wait until every item has come, gone or changed. */
  update(): void {
    const { items, options } = this;
    this.#isDirty = false;
    this.#isSettled ||= items.size > 0;
    const hasRegions = !!options.headingLevel && items.size <= mostRegions;
    if (hasRegions !== this.hasRegions) {
      this.hasRegions = hasRegions;
      for (const item of items.values()) item.render();
    }
    this.#followFragment();
    if (options.required && !this.open.size) {
      const item =
        items.get(this.#lastOpen?.button) ??
        items.get(findItem(this.host, element => items.get(element)?.disabled === false));
      if (item) item.expanded = true;
    }
    this.#renderLock();
  }

  #invalidate(): void {
    if (!this.#isDirty) void afterRender().then(() => this.#isDirty && this.update());
    this.#isDirty = true;
  }

  /** Only the first open item can have become, or ceased to be, the only one. */
  #renderLock(): void {
    const [first] = this.options.required ? this.open : [];
    first?.render();
  }

  readonly #itemAt = (element: Element): AccordionItem | undefined => {
    const item = this.items.get(element.firstElementChild?.firstElementChild);
    return item?.host === element ? item : undefined;
  };

  /** Where the app has replaced its data, the item is likely to be back under the same title. */
  #focusSuccessor({ title }: AccordionItem): boolean {
    const namesakes = [...this.items.values()].filter(item => item.title === title);
    return !!title && namesakes.length === 1 && tryFocus(namesakes[0]!.button);
  }

  /** The browser reveals a fragment's target only if it is there when the URL changes, and only inside a panel. */
  #followFragment(): void {
    const target = fragmentTarget(this.host);
    if (target === this.#followed) return;
    this.#followed = target;
    const item = ancestry(target).map(this.#itemAt).find(Boolean);
    if (!item || item.expanded) return;
    item.request(true);
    target!.scrollIntoView();
  }
}
