/** Something that was set up and has not been torn down. */
export interface Resource {
  description: string;
  /** False once it cannot keep anything alive, such as a listener on a removed element. */
  matters: () => boolean;
}

interface Listener extends Resource {
  type: string;
  listener: WeakRef<object>;
  capture: boolean;
}

type Method = (...parameters: never[]) => unknown;

const { addEventListener } = EventTarget.prototype;

// Loading this module starts the records. Targets are held weakly, so that the records themselves retain nothing.
const resources = new Set<Resource>();
const listeners = new WeakMap<EventTarget, Set<Listener>>();

/** For each `setTimeout` that is pending, a way to run it now. */
const timeouts = new Map<number, { due: number; run: () => void }>();

/** Runs the pending timeouts in their order, with no waiting. Those that they start are left for the next call. */
export function runTimeouts(): void {
  for (const [id, { run }] of [...timeouts].sort(([, one], [, other]) => one.due - other.due)) {
    if (!timeouts.has(id)) continue;
    clearTimeout(id);
    run();
  }
}

export function liveResources(): Resource[] {
  return [...resources].filter(resource => resource.matters());
}

/** Calls `record` after each call of the owner's method. */
function after<Owner, Self = Owner>(
  owner: Owner,
  name: keyof Owner,
  record: (self: Self, parameters: unknown[], result: unknown) => void,
): void {
  const original = owner[name] as Method;
  owner[name] = function (this: Self | undefined, ...parameters: never[]) {
    const result = original.apply(this, parameters);
    record(this ?? (globalThis as Self), parameters, result);
    return result;
  } as Owner[keyof Owner];
}

function describeTarget(target: unknown): string {
  return target instanceof Element
    ? [target.localName, ...target.classList].slice(0, 2).join('.')
    : (target as object).constructor.name;
}

function recordListeners(owner: EventTarget): void {
  const optionsOf = (options: unknown): AddEventListenerOptions =>
    (typeof options === 'object' && options) || { capture: Boolean(options) };
  const find = (target: EventTarget, [type, listener, options]: unknown[]): Listener | undefined =>
    [...(listeners.get(target) ?? [])].find(
      entry =>
        entry.type === type &&
        entry.listener.deref() === listener &&
        entry.capture === Boolean(optionsOf(options).capture),
    );
  const forget = (target: EventTarget, entry: Listener | undefined): void => {
    if (!entry) return;
    listeners.get(target)?.delete(entry);
    resources.delete(entry);
  };

  after(owner, 'addEventListener', (target, parameters) => {
    const [type, listener] = parameters as [string, object | null];
    const { capture = false, once, signal } = optionsOf(parameters[2]);
    const outlasts =
      target instanceof Node || target instanceof MediaQueryList || target === window || target === visualViewport;
    // Aurelia itself never removes this one from an app's host.
    const isAurelias = type === 'submit' && target instanceof HTMLElement && target.dataset.testKit === 'host';
    if (isAurelias || !outlasts || !listener || signal?.aborted || find(target, parameters)) return;
    const entry = weakListener(new WeakRef(target), type, new WeakRef(listener), capture);
    listeners.set(target, (listeners.get(target) ?? new Set()).add(entry));
    resources.add(entry);
    const end = forget.bind(null, target, entry);
    if (once) addEventListener.call(target, type, end, { once, capture });
    if (signal) addEventListener.call(signal, 'abort', end);
  });
  after(owner, 'removeEventListener', (target, parameters) => forget(target, find(target, parameters)));
}

function weakListener(
  target: WeakRef<EventTarget>,
  type: string,
  listener: WeakRef<object>,
  capture: boolean,
): Listener {
  return {
    type,
    listener,
    capture,
    get description() {
      return `${type} listener on ${describeTarget(target.deref())}`;
    },
    matters() {
      const current = target.deref();
      return current instanceof Node ? current.isConnected : current !== undefined;
    },
  };
}

function recordObservers({
  prototype,
  name,
}: typeof MutationObserver | typeof ResizeObserver | typeof IntersectionObserver): void {
  const watched = new WeakMap<object, { targets: Set<unknown>; resource: Resource }>();
  const observer = prototype as ResizeObserver;
  const end = (self: object): void => {
    const entry = watched.get(self);
    if (entry) resources.delete(entry.resource);
    watched.delete(self);
  };
  after(observer, 'observe', (self, [target]) => {
    const entry = watched.get(self) ?? { targets: new Set(), resource: lasting(name) };
    entry.targets.add(target);
    watched.set(self, entry);
    resources.add(entry.resource);
  });
  after(observer, 'disconnect', end);
  if (!('unobserve' in prototype)) return;
  after(observer, 'unobserve', (self, [target]) => {
    const targets = watched.get(self)?.targets;
    if (targets?.delete(target) && targets.size === 0) end(self);
  });
}

function lasting(description: string): Resource {
  return { description, matters: () => true };
}

function recordTimers(
  starts: ('setTimeout' | 'setInterval' | 'requestAnimationFrame')[],
  stops: (keyof Window)[],
): void {
  const pending = new Map<unknown, Resource>();
  const end = (id: unknown): void => {
    resources.delete(pending.get(id)!);
    pending.delete(id);
    if (starts.includes('setTimeout')) timeouts.delete(id as number);
  };
  for (const name of starts) {
    const start = window[name] as (callback: Method, ...rest: unknown[]) => number;
    const recorded = (callback: Method, ...rest: unknown[]): number => {
      const id = start(
        (...parameters) => {
          if (name !== 'setInterval') end(id);
          callback(...parameters);
        },
        ...rest,
      );
      const resource = lasting(`${name}(${String(callback).slice(0, 80)}, ${String(rest[0] ?? '')})`);
      const [delay = 0, ...parameters] = rest as [number?, ...never[]];
      if (name === 'setTimeout')
        timeouts.set(id, { due: performance.now() + delay, run: () => callback(...parameters) });
      pending.set(id, resource);
      resources.add(resource);
      return id;
    };
    Object.assign(window, { [name]: recorded });
  }
  for (const name of stops) after<Window>(window, name, (_, [id]) => end(id));
}

recordListeners(EventTarget.prototype);
// Vitest gives the window methods of its own, which bypass the prototype's.
recordListeners(window);
[MutationObserver, ResizeObserver, IntersectionObserver].forEach(recordObservers);
recordTimers(['setTimeout', 'setInterval'], ['clearTimeout', 'clearInterval']);
recordTimers(['requestAnimationFrame'], ['cancelAnimationFrame']);
