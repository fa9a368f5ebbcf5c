import { resolve } from '@aurelia/kernel';
import { IObserverLocator, type IObserver } from '@aurelia/runtime';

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
      this.observers.add(this.locator.getObserver(owner, name));
      owner = (owner as Record<string, unknown>)[name];
    }
  }
}
