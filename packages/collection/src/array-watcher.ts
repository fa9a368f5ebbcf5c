import { resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';

/** Reports changes that an app makes to an array in place. Create it in an element's constructor. */
export class ArrayWatcher {
  private readonly observers = resolve(IObserverLocator);
  private readonly subscriber: { handleCollectionChange(): void };
  private arrays: unknown[][] = [];

  constructor(onChange: () => void) {
    this.subscriber = { handleCollectionChange: () => onChange() };
  }

  /** Watches the arrays among these values, and no others. */
  watch(values: readonly unknown[]): void {
    for (const array of this.arrays) this.observers.getArrayObserver(array).unsubscribe(this.subscriber);
    this.arrays = values.filter(value => Array.isArray(value));
    for (const array of this.arrays) this.observers.getArrayObserver(array).subscribe(this.subscriber);
  }

  stop(): void {
    this.watch([]);
  }
}
