import type { ItemValue } from '@aurelia-a11y/core';
import type { PanelPart, PartsByValue, TabPart } from './parts.ts';

/** The tabs or the panels of a set. `find` answers for the values that they had at the last `reindex`. */
export class PartIndex<Member extends TabPart | PanelPart> implements PartsByValue<Member> {
  readonly all: Set<Member> = new Set();

  /** An attribute's value is always a string, so 1 and '1' are the same. */
  private readonly byValue = new Map<string, Member>();

  add(part: Member): void {
    this.all.add(part);
  }

  delete(part: Member): void {
    this.all.delete(part);
  }

  find(value: ItemValue | undefined): Member | undefined {
    return value == null ? undefined : this.byValue.get(String(value));
  }

  /** Of the parts that share a value, the first is found. */
  reindex(onDuplicate: (value: string) => void): void {
    this.byValue.clear();
    for (const part of this.all) {
      const value = String(part.options.value);
      if (this.byValue.has(value)) onDuplicate(value);
      else this.byValue.set(value, part);
    }
  }
}
