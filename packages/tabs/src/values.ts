import type { ItemValue } from '@aurelia-a11y/core';

/** An attribute's value is always a string, so 1 and '1' stand for each other unless both are in use. */
export function findByValue<Part>(parts: Map<unknown, Part>, value: ItemValue | undefined): Part | undefined {
  return value == null ? undefined : parts.get(value) ?? parts.get(`${+value}` === value ? +value : `${value}`);
}
