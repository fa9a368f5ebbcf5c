import { ancestry, asValue, type ItemValue, type Parser, warn } from '@aurelia-a11y/core';
import { hasName } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { INode } from '@aurelia/runtime-html';
import type { Tabs } from './tabs.ts';

/** @internal */
export const parts: WeakMap<Node, { name: string; group?: Tabs }> = new WeakMap();

/** @internal Not being set is the empty value, which a bare attribute has too. */
export const asPartValue: Parser<ItemValue> = (input, name) => asValue()(input, name) ?? '';

/** @internal The nearest part called `name` around the node. The DOM decides, since attributes give no DI to their descendants. */
export function findParent(node: Node, child: string, name: string): { group?: Tabs } | undefined {
  const parent = parts.get(ancestry(node as Element).find(element => parts.get(element)?.name === name)!);
  if (!parent) warn(`Put ${child} inside ${name}.`, node);
  return parent;
}

/** What the list, a tab and a panel share: each belongs to an `a11y-tabs`, which tells it when to render. */
export abstract class Part {
  /** @internal */
  readonly host: HTMLElement = resolve(INode) as HTMLElement;
  /** @internal */
  group?: Tabs;
  /** @internal */
  hasOwnName?: boolean;
  /** @internal */
  declare name: string;
  /** @internal */
  value: ItemValue = '';

  /** @internal */
  join(name: string, role: string, parent = 'a11y-tabs'): Tabs | undefined {
    const { host } = this;
    this.name = name;
    this.hasOwnName ??= hasName(host);
    parts.set(host, this);
    const group = (this.group = findParent(host, name, parent)?.group);
    if (group) {
      host.role = role;
      host.classList.add(name);
      group.members.set(host, this);
      group.invalidate();
    }
    return group;
  }

  detaching(): void {
    this.group?.remove(this);
  }

  propertyChanged(): void {
    this.group?.invalidate();
  }

  /** @internal */
  abstract render(group: Tabs): void;
}
