import { type ItemValue, warn } from '@aurelia-a11y/core';
import { hasName, parentOf } from '@aurelia-a11y/core/internal';
import type { Tabs } from './tabs.ts';

/** @internal */
export const parts: WeakMap<Node, { name: string; group?: Tabs }> = new WeakMap();

/** @internal The nearest part called `name` around the node. The DOM decides, since attributes give no DI to their descendants. */
export function findParent(node: Node, child: string, name: string): { group?: Tabs } | undefined {
  for (let element = node as Element | undefined; (element = parentOf(element));) {
    const part = parts.get(element);
    if (part?.name === name) return part;
  }
  return void warn(`Put ${child} inside ${name}.`, node);
}

/** What the list, a tab and a panel share: each belongs to an `a11y-tabs`, which tells it when to render. */
export abstract class Part {
  /** @internal */
  declare readonly $controller: { host: HTMLElement };
  /** @internal */
  declare host: HTMLElement;
  /** @internal */
  declare group?: Tabs;
  /** @internal Whether the author has given it a name. */
  declare isNamed?: boolean;
  /** @internal */
  declare name: string;
  /** @internal A bare attribute gets no binding, and stands for the empty value. */
  value: ItemValue | undefined = '';

  /** @internal */
  join(name: string, role: string, parent = 'a11y-tabs'): Tabs | undefined {
    const host = (this.host = this.$controller.host);
    this.name = name;
    this.isNamed ??= hasName(host);
    parts.set(host, this);
    const group = (this.group = findParent(host, name, parent)?.group);
    if (group) {
      host.role = role;
      host.classList.add(name);
      group.parts.add(this);
      group.invalidate();
    }
    return group;
  }

  detaching(): void {
    this.group?.invalidate();
    this.group?.parts.delete(this);
    parts.delete(this.host);
  }

  propertyChanged(): void {
    this.group?.invalidate();
  }

  /** @internal */
  abstract render(group: Tabs): void;
}
