import { afterRender } from '@aurelia-a11y/core/internal';
import { RequiredRule, type ValidationResult } from '@aurelia/validation';
import type { IValidationController } from '@aurelia/validation-html';
import { entryOf } from '../maps.ts';
import type { FieldPart, Verdict } from '../parts.ts';
import { fieldFor, formElementOf } from '../structure.ts';
import type { Refreshable, Updates } from '../updates.ts';
import { mayDependOnOthers, Rechecks } from './rechecks.ts';
import { RepairWatch } from './repair-watch.ts';
import { plainName, type ValidatedBinding, validatedBindingsOf } from './validated-bindings.ts';

export interface Failure {
  result: ValidationResult;
  /** An element that is bound to the property. A failure of a whole object has none. */
  target?: Element;
}

const instances = /* @__PURE__ */ new WeakMap<IValidationController, Rules>();

export function rulesOf(controller: IValidationController, updates: Updates): Rules {
  if (!instances.has(controller)) instances.set(controller, new Rules(controller, updates));
  return instances.get(controller)!;
}

/**
 * One subscriber for all the fields of a controller. It reads the controller's state and not its events, so a late
 * field misses nothing.
 */
export class Rules implements Refreshable {
  readonly controller: IValidationController;
  readonly rechecks: Rechecks;
  /** The forms. They are told when a failure was added by hand or has no field, since a field reports the others. */
  readonly listeners: Set<() => void> = new Set();

  private readonly updates: Updates;
  private readonly repairs: RepairWatch;
  /** Each failure, with the elements that are bound to its property. */
  private targets = new Map<ValidationResult, Element[]>();
  private verdicts = new Map<FieldPart, Verdict>();
  private concernsForms = false;

  constructor(controller: IValidationController, updates: Updates) {
    this.controller = controller;
    this.updates = updates;
    this.rechecks = new Rechecks(controller);
    this.repairs = new RepairWatch(updates.locator, {
      onValueChange: failures => {
        void this.recheckSoon(failures);
      },
      onObjectChange: () => this.invalidate(),
    });
    controller.addSubscriber({ handleValidationEvent: () => this.invalidate() });
  }

  invalidate(): void {
    this.updates.schedule(this);
  }

  refresh(): void {
    const failures = this.controller.results.filter(({ valid }) => !valid);
    const bindings = validatedBindingsOf(this.controller);
    const failing = matchFailures(bindings, failures);
    this.targets = new Map(failures.map(failure => [failure, []]));
    for (const [{ target }, own] of failing) {
      for (const failure of own) this.targets.get(failure)!.push(target);
    }
    this.repairs.follow(failing);
    this.tellFields(bindings, failing);
    this.tellForms();
  }

  /** The failures that belong to the form, or to no element at all. */
  failuresIn(form: Element): Failure[] {
    return [...this.targets].flatMap(([result, targets]) => {
      const target = targets.find(element => formElementOf(element) === form);
      const isGeneral = !targets.length && (result.isManual || this.controller.objects.has(result.object!));
      return target || isGeneral ? { result, target } : [];
    });
  }

  /** After an edit, tries again the failed rules of other fields that may have read the edited value. */
  recheckDependents(own: Set<ValidationResult> | undefined, isCommitted: boolean): void {
    const others = [...this.targets.keys()].filter(failure => !own?.has(failure));
    this.rechecks.request(others.filter(failure => mayDependOnOthers(failure, isCommitted)));
    // A rule with a condition may have made a field required.
    if (isCommitted) this.invalidate();
  }

  private async recheckSoon(failures: ValidationResult[]): Promise<void> {
    // The app may be resetting the model and the controller, in either order.
    await afterRender();
    this.rechecks.request(failures.filter(failure => this.controller.results.includes(failure)));
  }

  private tellFields(bindings: ValidatedBinding[], failing: Map<ValidatedBinding, ValidationResult[]>): void {
    const verdicts = new Map<FieldPart, Verdict>();
    for (const validated of bindings) {
      const field = fieldFor(validated.target);
      if (field?.controller !== this.controller) continue;
      const verdict = entryOf(verdicts, field, cleanVerdict);
      if (failing.has(validated)) verdict.failedTargets.add(validated.target);
      for (const failure of failing.get(validated) ?? []) verdict.failures.add(failure);
      verdict.isRequired ||= isRequired(validated);
    }
    for (const field of new Set([...this.verdicts.keys(), ...verdicts.keys()])) field.takeVerdict(verdicts.get(field));
    this.verdicts = verdicts;
  }

  private tellForms(): void {
    const concernedForms = this.concernsForms;
    this.concernsForms = [...this.targets].some(
      ([failure, targets]) => failure.isManual || !targets.length || !targets.every(fieldFor),
    );
    if (!concernedForms && !this.concernsForms) return;
    for (const listener of this.listeners) listener();
  }
}

/** The bindings that fail, each with its failures. */
function matchFailures(
  bindings: ValidatedBinding[],
  failures: ValidationResult[],
): Map<ValidatedBinding, ValidationResult[]> {
  const byObject = new Map<unknown, Map<string, ValidationResult[]>>();
  for (const failure of failures) {
    const byProperty = entryOf(byObject, failure.object, () => new Map());
    entryOf(byProperty, plainName(failure.propertyName), () => []).push(failure);
  }
  const failing = new Map<ValidatedBinding, ValidationResult[]>();
  for (const validated of bindings) {
    const own = byObject.get(validated.object)?.get(plainName(validated.propertyName));
    if (own) failing.set(validated, own);
  }
  return failing;
}

function cleanVerdict(): Verdict {
  return { failures: new Set(), failedTargets: new Set(), isRequired: false };
}

function isRequired({ rule, object }: ValidatedBinding): boolean {
  return !!rule?.$rules.some(stage => stage.some(step => step instanceof RequiredRule && step.canExecute(object)));
}
