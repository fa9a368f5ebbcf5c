import { findItem, isUsable } from '@aurelia-a11y/focus/internal';

/** Finds a control again after its view has been rendered anew. It keeps nothing alive. */
export type Bookmark = () => HTMLElement | undefined;

function textOf(element: Element): string {
  return element.ariaLabel ?? element.textContent.trim();
}

/** What a new rendering is sure to repeat. Ids may be generated. */
function identify(element: Element): string {
  const label = (element as Partial<HTMLInputElement>).labels?.[0];
  return element.getAttribute('href') ?? element.getAttribute('name') ?? textOf(label ?? element);
}

function findAlike(tag: string, identity: string, text: string): HTMLElement[] {
  const alike: HTMLElement[] = [];
  findItem(document.body, element => void (element.localName === tag && identify(element) === identity && alike.push(element)));
  // A link's text may have changed, as when the user renamed what it leads to.
  const same = alike.filter(element => textOf(element) === text);
  return same.length ? same : alike;
}

export function createBookmark(element: HTMLElement): Bookmark {
  const likeness = [element.localName, identify(element), textOf(element)] as const;
  return follow(new WeakRef(element), likeness, findAlike(...likeness).indexOf(element));
}

/** Apart from `createBookmark`, whose closures would hold the element. */
function follow(original: WeakRef<HTMLElement>, likeness: readonly [string, string, string], index: number): Bookmark {
  return () => {
    const element = original.deref();
    if (element?.isConnected) return element;
    const alike = findAlike(...likeness);
    return [alike[index], ...alike].find(other => other && isUsable(other));
  };
}
