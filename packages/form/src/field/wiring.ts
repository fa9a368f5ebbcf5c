import { uniqueId } from '@aurelia-a11y/core';
import { addIdReference, type Dispose, ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import { entryOf } from '../maps.ts';

/** For each element, how to undo each write. A write's key is the attribute's name, a space and the value. */
type Writes = Map<Element, Map<string, Dispose>>;

/**
 * What a field writes on the author's elements. Each pass touches only what differs from the last, so screen readers
 * hear of nothing else.
 */
export class Wiring {
  private written: Writes = new Map();
  private wanted: Writes = new Map();
  /** For each other root, the copies of the field's texts in it. */
  private readonly mirrors = new Map<Node, Map<Element, HTMLElement>>();

  /** Whether the attribute is there because of us. */
  wrote(element: Element, name: string): boolean {
    const keys = [...(this.written.get(element)?.keys() ?? [])];
    return keys.some(key => key.startsWith(`${name} `));
  }

  set(element: Element, name: string, value: string): void {
    const own = element.getAttribute(name);
    this.want(element, `${name} ${value}`, own === value, () => {
      setAttribute(element, name, value);
      return () => {
        if (element.getAttribute(name) === value) setAttribute(element, name, own);
      };
    });
  }

  /** Adds the source to a list of ids, such as `aria-describedby`. */
  refer(element: Element, name: string, source: HTMLElement): void {
    const root = element.getRootNode();
    const id = ensureId(root === source.getRootNode() ? source : this.mirror(root, source));
    const isListed = !!element.getAttribute(name)?.split(/\s+/).includes(id);
    this.want(element, `${name} ${id}`, isListed, () => addIdReference(element, name, id));
  }

  /** Ends a pass, and undoes what it did not ask for. */
  commit(): void {
    for (const [element, writes] of this.written) {
      for (const [key, undo] of writes) {
        if (!this.wanted.get(element)?.has(key)) undo();
      }
    }
    this.written = this.wanted;
    this.wanted = new Map();
    this.removeUnusedMirrors();
  }

  private want(element: Element, key: string, isThere: boolean, write: () => Dispose): void {
    const undo = isThere ? this.written.get(element)?.get(key) : write();
    if (undo) entryOf(this.wanted, element, () => new Map()).set(key, undo);
  }

  /** An id means nothing in another shadow root, so that root gets a hidden copy of the text. */
  private mirror(root: Node, source: HTMLElement): HTMLElement {
    const page = source.ownerDocument;
    const copies = entryOf(this.mirrors, root, () => new Map());
    const copy = entryOf(copies, source, () =>
      Object.assign(page.createElement('span'), { hidden: true, id: uniqueId() }),
    );
    if (!copy.isConnected) (root === page ? page.body : root).appendChild(copy);
    if (copy.textContent !== source.textContent) copy.textContent = source.textContent;
    return copy;
  }

  private removeUnusedMirrors(): void {
    for (const [root, copies] of this.mirrors) {
      const isUsed = [...this.written.keys()].some(element => element.getRootNode() === root);
      if (isUsed) continue;
      for (const copy of copies.values()) copy.remove();
      this.mirrors.delete(root);
    }
  }
}
