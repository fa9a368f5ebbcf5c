import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { IObserverLocator } from '@aurelia/runtime';
import type { ValidationResult } from '@aurelia/validation';
import { readsOf } from '../binding-reads.ts';
import { watch } from '../observers.ts';
import type { ValidatedBinding } from './validated-bindings.ts';

export interface RepairListener {
  /** The value of a failed property has changed. */
  onValueChange(failures: ValidationResult[]): void;
  /** A control has come to stand for another object. */
  onObjectChange(): void;
}

interface Watch {
  failures: ValidationResult[];
  stop: Dispose;
}

/** Follows the model and not the control, so a fix counts whether it is typed, debounced or made by the app. */
export class RepairWatch {
  private readonly locator: IObserverLocator;
  private readonly listener: RepairListener;
  private readonly watches = new Map<object, Watch>();

  constructor(locator: IObserverLocator, listener: RepairListener) {
    this.locator = locator;
    this.listener = listener;
  }

  /** Watches these bindings and no others. One whose failures are as before keeps its subscriptions. */
  follow(failing: Map<ValidatedBinding, ValidationResult[]>): void {
    const unwanted = new Set(this.watches.keys());
    for (const [validated, failures] of failing) {
      const before = this.watches.get(validated.binding)?.failures;
      const isSame = before?.length === failures.length && before.every(failure => failures.includes(failure));
      if (!isSame) this.start(validated, failures);
      unwanted.delete(validated.binding);
    }
    for (const binding of unwanted) this.stop(binding);
  }

  private start({ binding, scope }: ValidatedBinding, failures: ValidationResult[]): void {
    const observers = readsOf(binding, scope).reads.map(({ object, key }) => this.locator.getObserver(object, key));
    // The last read is the value, and the earlier ones lead to its object.
    const stop = disposeAll(
      watch(observers.slice(-1), () => this.listener.onValueChange(failures)),
      watch(observers.slice(0, -1), () => {
        this.stop(binding);
        this.listener.onObjectChange();
      }),
    );
    this.stop(binding);
    this.watches.set(binding, { failures, stop });
  }

  private stop(binding: object): void {
    this.watches.get(binding)?.stop();
    this.watches.delete(binding);
  }
}
