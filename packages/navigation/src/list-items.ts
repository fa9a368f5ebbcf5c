import { isElement, matches } from '@aurelia-a11y/core/internal';

/** Attributes that decide whether, and how often, an element shows. Its list item must come and go with it. */
const presence = /^(repeat|if|else|with|switch|case|default-case|promise|pending|then|catch|show|hide|hidden)(\.|$)/;

/** A list item already, or nothing that renders by itself. */
const needsNoItem = ['li', 'let', 'au-slot'];

/**
 * A `processContent` hook that puts each child in an `<li>`. It acts on the app's template, before that is compiled:
 * to wrap rendered links would take them from under `repeat.for` and `if`.
 */
export function wrapInListItems(host: HTMLElement): void {
  const [first, second] = host.children;
  const isOwnList = !!first && !second && matches(first, 'ol,ul') && !presenceAttributes(first).length;
  if (isOwnList) first.replaceWith(...first.childNodes);
  wrapChildren(host);
}

function wrapChildren(parent: ParentNode): void {
  for (const child of [...parent.childNodes]) {
    if (!isElement(child)) {
      if (child.nodeType === child.TEXT_NODE && child.nodeValue!.trim()) wrap(child);
    } else if (child.localName === 'template') {
      wrapChildren((child as HTMLTemplateElement).content);
    } else if (!needsNoItem.includes(child.localName)) {
      const item = wrap(child);
      for (const attribute of presenceAttributes(child)) item.setAttributeNode(child.removeAttributeNode(attribute));
    }
  }
}

function wrap(child: ChildNode): HTMLElement {
  const item = child.ownerDocument!.createElement('li');
  child.replaceWith(item);
  item.append(child);
  return item;
}

function presenceAttributes(element: Element): Attr[] {
  return [...element.attributes].filter(({ name }) => presence.test(name));
}
