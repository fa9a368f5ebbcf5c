import type { IContainer, IRegistry } from '@aurelia/kernel';
import type { PartialBindableDefinition } from '@aurelia/runtime-html';
import type { Parser } from './parse.ts';

type Bindables = Record<string, Omit<PartialBindableDefinition, 'name'>>;

/** A resource's `bindables`, each read by its parser. The one named last binds both ways. */
export function parsedBindables(
  resource: string,
  parsers: Record<string, Parser<unknown>>,
  twoWay?: string,
): Bindables {
  const bindables: Bindables = {};
  for (const property in parsers) {
    const name = `${property.replace(/[A-Z]/g, '-$&').toLowerCase()} of ${resource}`;
    bindables[property] = {
      set: input => parsers[property]!(input, name),
      mode: property === twoWay ? 'twoWay' : undefined,
    };
  }
  return bindables;
}

/** A registry that acts once in each container, since Aurelia complains of a resource that is registered twice. */
export function createRegistry(...parts: unknown[]): IRegistry {
  const served = new WeakSet<IContainer>();
  return {
    register(container) {
      if (!served.has(container)) container.register(...parts);
      served.add(container);
    },
  };
}
