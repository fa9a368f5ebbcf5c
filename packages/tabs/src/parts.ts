import { ancestry, warn } from '@aurelia-a11y/core';
import { resolve } from '@aurelia/kernel';
import { INode } from '@aurelia/runtime-html';

const parts = new WeakMap<Element, [name: string, part: unknown]>();

/** For a part's constructor: gives its element the class `name`, and lets the parts inside find it. */
export function claimHost(name: string, part: unknown): HTMLElement {
  const host = resolve(INode) as HTMLElement;
  host.classList.add(name);
  parts.set(host, [name, part]);
  return host;
}

/** The nearest part called `name` around the node. The DOM decides, since attributes give no DI to their descendants. */
export function findParent<Parent>(element: Element | null, child: string, name: string): Parent | undefined {
  const parent = parts.get(ancestry(element).find(node => parts.get(node)?.[0] === name)!);
  if (!parent) warn(`Put ${child} inside ${name}.`, element);
  return parent?.[1] as Parent | undefined;
}
