import { resolve } from '@aurelia/kernel';
import { IObserverLocator, type IObserver } from '@aurelia/runtime';

/**
 * Aurelia observes a getter by running it on a proxy from then on. One that reads a private field would throw for
 * everybody, so it must be left alone.
 */
export function canObserve(item: object, read: (item: object) => unknown): boolean {
  try {
    read(new Proxy(item, {}));
    return true;
  } catch {
    return false;
  }
}

/** Reports when an app assigns to certain properties of its items. Create it in an element's constructor. */
export class PathWatcher {
  private readonly locator = resolve(IObserverLocator);
  private readonly subscriber: { handleChange(): void };
  private observers = new Set<IObserver>();

  constructor(onChange: () => void) {
    this.subscriber = { handleChange: () => onChange() };
  }

  /** Watches these names or dotted paths on each of these items, and nothing else. */
  watch(items: readonly unknown[], paths: readonly string[]): void {
    const previous = this.observers;
    this.observers = new Set();
    for (const item of items) {
      for (const path of paths) this.addObservers(item, path);
    }
    for (const observer of this.observers) if (!previous.has(observer)) observer.subscribe(this.subscriber);
    for (const observer of previous) if (!this.observers.has(observer)) observer.unsubscribe(this.subscriber);
  }

  stop(): void {
    this.watch([], []);
  }

  private addObservers(item: unknown, path: string): void {
    let owner = item;
    for (const name of path.split('.')) {
      if (typeof owner !== 'object' || owner === null || !Object.isExtensible(owner)) return;
      if (!Object.hasOwn(owner, name) && !canObserve(owner, proxy => Reflect.get(proxy, name))) return;
      this.observers.add(this.locator.getObserver(owner, name));
      owner = (owner as Record<string, unknown>)[name];
    }
  }
}
