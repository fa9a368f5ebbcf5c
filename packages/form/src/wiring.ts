import { uniqueId } from '@aurelia-a11y/core';
import { addIdReference, type Dispose, ensureId, setAttribute } from '@aurelia-a11y/core/internal';

/** What a field writes on the author's elements. Each pass touches only what differs from the last, so screen readers hear of nothing else. */
export class Wiring {
  private written = new Map<Element, Map<string, Dispose>>();
  private wanted = new Map<Element, Map<string, Dispose>>();
  private readonly mirrors = new Map<Node, Map<Element, HTMLElement>>();

  /** Whether the attribute is there because of us. */
  wrote(element: Element, name: string): boolean {
    return [...(this.written.get(element)?.keys() ?? [])].some(key => key.startsWith(`${name} `));
  }

  set(element: Element, name: string, value: string): void {
    const own = element.getAttribute(name);
    this.keep(element, `${name} ${value}`, own === value, () => {
      setAttribute(element, name, value);
      return () => element.getAttribute(name) === value && setAttribute(element, name, own);
    });
  }

  /** Adds the source to a list of ids, such as `aria-describedby`. */
  refer(element: Element, name: string, source: HTMLElement): void {
    const root = element.getRootNode();
    const id = ensureId(root === source.getRootNode() ? source : this.mirror(root, source));
    const isListed = !!element.getAttribute(name)?.split(/\s+/).includes(id);
    this.keep(element, `${name} ${id}`, isListed, () => addIdReference(element, name, id));
  }

  /** Ends a pass, and undoes what it did not ask for. */
  commit(): void {
    for (const [element, entries] of this.written) {
      for (const [key, undo] of entries) if (!this.wanted.get(element)?.has(key)) undo();
    }
    this.written = this.wanted;
    this.wanted = new Map();
    for (const [root, copies] of this.mirrors) {
      if ([...this.written.keys()].some(element => element.getRootNode() === root)) continue;
      copies.forEach(copy => copy.remove());
      this.mirrors.delete(root);
    }
  }

  private keep(element: Element, key: string, holds: boolean, write: () => Dispose): void {
    const undo = holds ? this.written.get(element)?.get(key) : write();
    if (undo) this.wanted.set(element, (this.wanted.get(element) ?? new Map<string, Dispose>()).set(key, undo));
  }

  /** An id means nothing in another shadow root, so that root gets a hidden copy of the text. */
  private mirror(root: Node, source: HTMLElement): HTMLElement {
    const copies = this.mirrors.get(root) ?? new Map<Element, HTMLElement>();
    const copy = copies.get(source) ?? Object.assign(document.createElement('span'), { hidden: true, id: uniqueId() });
    this.mirrors.set(root, copies.set(source, copy));
    if (!copy.isConnected) (root === document ? document.body : root).appendChild(copy);
    if (copy.textContent !== source.textContent) copy.textContent = source.textContent;
    return copy;
  }
}
