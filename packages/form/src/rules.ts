import { afterRender, type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { IObserverLocator } from '@aurelia/runtime';
import {
  isGroupRule,
  type IValidateable,
  type PropertyRule,
  RequiredRule,
  type ValidationResult,
  validationRulesRegistrar,
} from '@aurelia/validation';
import {
  type BindingInfo,
  type BindingWithBehavior,
  getPropertyInfo,
  type IValidationController,
} from '@aurelia/validation-html';
import type { FieldState } from './field-state.ts';
import { readsOf } from './reads.ts';
import { fieldFor, formElementOf } from './structure.ts';
import type { Refreshable, Updates } from './updates.ts';

/** A `& validate` binding, with what it validates. */
interface Bound {
  binding: BindingWithBehavior;
  info: BindingInfo;
  object: IValidateable;
  propertyName: string;
  rule?: PropertyRule;
}

/** What the rules say of one field. */
export interface Verdict {
  failures: Set<ValidationResult>;
  isRequired?: boolean;
}

const instances = /* @__PURE__ */ new WeakMap<IValidationController, Rules>();

export function rulesOf(controller: IValidationController, updates: Updates, locator: IObserverLocator): Rules {
  if (!instances.has(controller)) instances.set(controller, new Rules(controller, updates, locator));
  return instances.get(controller)!;
}

/** The plugin reads `object['a']` as `[a]`, and its rules say `a`. */
function plainName(name: string | number | undefined): string {
  return `${name}`.replace(/^\[(.*)]$/, '$1').replaceAll('][', '.');
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key)!;
}

/** One subscriber for all the fields of a controller. It reads the controller's state and not its events, so a late field misses nothing. */
export class Rules implements Refreshable {
  readonly controller: IValidationController;
  /** Those who show failures that have no field. */
  readonly listeners: Set<() => void> = new Set();
  /** Each failure, with the elements that are bound to its property. */
  failures: Map<ValidationResult, Element[]> = new Map();

  private readonly updates: Updates;
  private readonly locator: IObserverLocator;
  /** The rules that are running for each object, and whether an edit has come since they began. */
  private readonly rechecks = new Map<unknown, Map<unknown, boolean>>();
  private verdicts = new Map<FieldState, Verdict>();
  private stopWatching?: Dispose;

  constructor(controller: IValidationController, updates: Updates, locator: IObserverLocator) {
    this.controller = controller;
    this.updates = updates;
    this.locator = locator;
    controller.addSubscriber({ handleValidationEvent: () => this.invalidate() });
  }

  invalidate(): void {
    this.updates.schedule(this);
  }

  refresh(): void {
    const verdicts = new Map<FieldState, Verdict>();
    const failed = new Map<unknown, Map<string, ValidationResult[]>>();
    const watches: Dispose[] = [];
    this.failures = new Map();
    for (const result of this.controller.results.filter(({ valid }) => !valid)) {
      this.failures.set(result, []);
      entryOf(
        entryOf(failed, result.object, () => new Map<string, ValidationResult[]>()),
        plainName(result.propertyName),
        () => [],
      ).push(result);
    }

    for (const bound of this.listBindings()) {
      const {
        object,
        info: { target },
      } = bound;
      const results = failed.get(object)?.get(plainName(bound.propertyName)) ?? [];
      for (const result of results) this.failures.get(result)!.push(target);
      if (results.length) watches.push(...this.watch(bound, results));
      const field = fieldFor(target);
      if (field?.rules !== this) continue;
      const verdict = entryOf(verdicts, field, (): Verdict => ({ failures: new Set() }));
      for (const result of results) verdict.failures.add(result);
      verdict.isRequired ||= bound.rule?.$rules
        .flat()
        .some(rule => rule instanceof RequiredRule && rule.canExecute(object));
    }

    this.stopWatching?.();
    this.stopWatching = disposeAll(...watches);
    for (const field of new Set([...this.verdicts.keys(), ...verdicts.keys()])) field.judge(verdicts.get(field));
    this.verdicts = verdicts;
    this.listeners.forEach(listener => listener());
  }

  /**
   * Validates what is bound in one form, an object at a time. `controller.validate()` would take in other forms, and keeps only the
   * first result among the rows of a `repeat.for` that share their rules.
   */
  async validate(form: Element): Promise<void> {
    const { controller } = this;
    const work = new Map<IValidateable, Set<PropertyRule>>();
    const instructions: Parameters<typeof controller.validate>[0][] = [];
    const elsewhere = new Set<IValidateable>();
    for (const { binding, info, object, propertyName, rule } of this.listBindings()) {
      if (formElementOf(info.target) !== form) {
        elsewhere.add(object);
        continue;
      }
      const rules = entryOf(work, object, () => new Set<PropertyRule>());
      // The user could not fix a disabled control.
      if (info.target.matches(':disabled,[disabled]')) controller.resetBinding(binding);
      else if (rule) rules.add(rule);
      // A custom validator keeps its rules to itself.
      else if (!validationRulesRegistrar.get(object)) instructions.push({ object, propertyName });
    }
    for (const object of controller.objects.keys()) {
      if (work.delete(object) || !elsewhere.has(object)) instructions.push({ object });
    }
    for (const [object, rules] of work) if (rules.size) instructions.push({ object, rules: [...rules] });
    await Promise.all(instructions.map(instruction => controller.validate(instruction)));
  }

  /** The failures that belong to the form, or to no element at all. */
  failuresIn(form: Element): [ValidationResult, Element | undefined][] {
    return [...this.failures].flatMap(([result, targets]) => {
      const target = targets.find(element => formElementOf(element) === form);
      const isGeneral = !targets.length && (result.isManual || this.controller.objects.has(result.object!));
      return target || isGeneral ? [[result, target] as [ValidationResult, Element | undefined]] : [];
    });
  }

  /** After an edit, tries again the failed rules that may read another property. Those that only might wait until the edit is committed. */
  recheckDependents(own: Set<ValidationResult> | undefined, isCommitted: boolean): void {
    this.recheck(
      [...this.failures.keys()].filter(result => {
        const { rule, object } = result;
        if (!rule || own?.has(result)) return false;
        return (
          isGroupRule(rule) ||
          rule.execute.length > 1 ||
          !rule.canExecute(object) ||
          (isCommitted && Object.hasOwn(rule, 'execute'))
        );
      }),
    );
    // A rule with a condition may have made a field required.
    if (isCommitted) this.invalidate();
  }

  /** Validates the properties again, one run at a time for each, so that a slow answer never replaces a newer one. */
  recheck(results: Iterable<ValidationResult>): void {
    const subjects = new Map<unknown, Set<unknown>>();
    for (const result of results) {
      const rules = entryOf(subjects, result.object, () => new Set());
      if (!result.isManual && !rules.has(result.propertyRule)) void this.run(result);
      rules.add(result.propertyRule);
    }
  }

  private async run({ object, propertyName, propertyRule }: ValidationResult): Promise<void> {
    const running = entryOf(this.rechecks, object, () => new Map<unknown, boolean>());
    const key = propertyRule ?? propertyName;
    const isRunning = running.has(key);
    running.set(key, isRunning);
    if (isRunning) return;
    try {
      do {
        running.set(key, false);
        await this.controller.validate(
          propertyRule ? { object, rules: [propertyRule] } : { object, propertyName: `${propertyName}` },
        );
      } while (running.get(key));
    } finally {
      running.delete(key);
      if (!running.size) this.rechecks.delete(object);
    }
  }

  /** Follows the model and not the control, so a fix counts whether it comes by typing, through `& debounce` or from the app. */
  private watch({ binding, info }: Bound, results: ValidationResult[]): Dispose[] {
    // The app may be resetting the model and the controller, in either order.
    const recheck = (): void =>
      void afterRender().then(() => this.recheck(results.filter(result => this.controller.results.includes(result))));
    return readsOf(binding, info.scope).reads.map((read, index, reads) => {
      // The last read is the value. When an earlier one changes, the control stands for another object.
      const subscriber = { handleChange: index === reads.length - 1 ? recheck : () => this.invalidate() };
      const observer = this.locator.getObserver(...read);
      observer.subscribe(subscriber);
      return () => observer.unsubscribe(subscriber);
    });
  }

  private listBindings(): Bound[] {
    const tables = new Map<PropertyRule[] | undefined, Map<string, PropertyRule>>();
    return [...this.controller.bindings].flatMap(([binding, info]) => {
      const property = binding.isBound && getPropertyInfo(binding, info);
      if (!property) return [];
      const object = property.object as IValidateable;
      const rules = info.rules ?? this.controller.objects.get(object) ?? validationRulesRegistrar.get(object);
      const table = entryOf(tables, rules, () => new Map(rules?.map(rule => [plainName(rule.property.name), rule])));
      return {
        binding,
        info,
        object,
        propertyName: property.propertyName,
        rule: table.get(plainName(property.propertyName)),
      };
    });
  }
}
