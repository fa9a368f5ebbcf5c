import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

/** The name of an item's property, a dotted path to one, or a function of the item. */
export type Reader<Item = never> = string | ((item: Item) => unknown);

/** A reader made ready to run over many items. It gives undefined for null, and for a path that leads nowhere. */
export type Getter = (item: unknown) => unknown;

type Properties = Record<string, unknown>;

const textProperties = ['label', 'text', 'name', 'title'];

export function asReader(): Parser<unknown> {
  return createParser('the name of a property, or a function', input => {
    const isName = typeof input === 'string' && input !== '';
    return isName || typeof input === 'function' ? input : undefined;
  });
}

/** With no reader, the getter gives the first of the usual properties that is set. */
export function getterFor(reader: Reader | undefined, usual: readonly string[] = []): Getter {
  if (typeof reader === 'function') return item => (item == null ? undefined : reader(item as never));
  if (reader === undefined) return item => firstSet(item, usual);
  const path = reader.split('.');
  // A property may have a dot in its name.
  return item => (isObject(item) && reader in item ? item[reader] : follow(item, path));
}

/** Finds an item's text as an author means it: undefined for an object that has none. */
export function textGetter(reader: Reader | undefined): Getter {
  const get = getterFor(reader, textProperties);
  return item => get(item) ?? (isObject(item) ? undefined : item);
}

/** A primitive as text. Anything else is empty, so that nobody is shown "[object Object]". */
export function spell(value: unknown): string {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean' ? String(value) : '';
}

/** Whether the property exists, even if it holds nothing. */
export function hasPath(item: unknown, path: string): boolean {
  const { owner, name } = locate(item, path);
  return isObject(owner) && name in owner;
}

/** False if the path leads nowhere, or into a prototype, which every other object shares. */
export function writePath(item: unknown, path: string, value: unknown): boolean {
  const { owner, name } = locate(item, path);
  const reachesPrototype = path.split('.').some(step => step === '__proto__' || step === 'prototype');
  return isObject(owner) && !reachesPrototype && Reflect.set(owner, name, value);
}

function locate(item: unknown, path: string): { owner: unknown; name: string } {
  const steps = isObject(item) && path in item ? [path] : path.split('.');
  return { owner: follow(item, steps.slice(0, -1)), name: steps.at(-1)! };
}

function follow(item: unknown, path: string[]): unknown {
  if (!isObject(item)) return undefined;
  let value: unknown = item;
  for (const name of path) value = (value as Properties | null | undefined)?.[name];
  return value;
}

function firstSet(item: unknown, names: readonly string[]): unknown {
  if (!isObject(item)) return undefined;
  for (const name of names) if (item[name] != null) return item[name];
  return undefined;
}

function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}
