import { findItem, isUsable } from '@aurelia-a11y/focus/internal';

/** Finds a control again after its view has been rendered anew. It keeps nothing alive. */
export type Bookmark = () => HTMLElement | undefined;

/** As many as browsers keep history entries. */
const mostBookmarks = 50;

function textOf(element: Element): string {
  return element.getAttribute('aria-label') ?? element.textContent.trim();
}

/** What a new rendering is sure to repeat. Ids may be generated. */
function identify(element: Element): string {
  const label = (element as Partial<HTMLInputElement>).labels?.[0];
  return element.getAttribute('href') ?? element.getAttribute('name') ?? textOf(label ?? element);
}

function findAlike(tag: string, identity: string): HTMLElement[] {
  const alike: HTMLElement[] = [];
  findItem(document.body, element => {
    if (element.localName === tag && identify(element) === identity) alike.push(element);
  });
  return alike;
}

export function createBookmark(element: HTMLElement): Bookmark {
  const tag = element.localName;
  const identity = identify(element);
  const text = textOf(element);
  const alike = findAlike(tag, identity);
  const index = alike.indexOf(element);
  const twins = alike.map(twin => new WeakRef(twin));
  const original = new WeakRef(element);

  return () => {
    if (original.deref()?.isConnected) return original.deref();
    // One that stayed on the page, such as a link to the same place in the site's menu, is not the one.
    const stayed = new Set(twins.map(twin => twin.deref()));
    const renewed = findAlike(tag, identity).filter(other => !stayed.has(other));
    const gone = twins.filter(twin => !twin.deref()?.isConnected);
    const sameText = renewed.filter(other => textOf(other) === text);
    // The text may have changed, as when the user renamed what the link leads to.
    const samePlace = renewed.length === gone.length ? renewed[gone.indexOf(twins[index]!)] : undefined;
    return [samePlace, ...sameText, ...renewed].find(other => other && isUsable(other));
  };
}

/** The control by which the user left each of the latest addresses. */
export class Bookmarks {
  private readonly byAddress = new Map<string, Bookmark>();

  set(address: string, bookmark: Bookmark | undefined): void {
    this.byAddress.delete(address);
    if (bookmark) this.byAddress.set(address, bookmark);
    const [oldest] = this.byAddress.keys();
    if (this.byAddress.size > mostBookmarks) this.byAddress.delete(oldest!);
  }

  find(address: string): HTMLElement | undefined {
    return this.byAddress.get(address)?.();
  }
}
