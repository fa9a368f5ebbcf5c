import { isGroupRule, type ValidationResult } from '@aurelia/validation';
import type { IValidationController } from '@aurelia/validation-html';
import { entryOf } from '../maps.ts';

interface Run {
  /** Whether an edit has come since the run began. */
  isOutdated: boolean;
}

/** Whether a failed rule may read another property. One that only might waits until the edit is committed. */
export function mayDependOnOthers({ rule, object }: ValidationResult, isCommitted: boolean): boolean {
  if (!rule) return false;
  const takesObject = rule.execute.length > 1;
  if (isGroupRule(rule) || takesObject || !rule.canExecute(object)) return true;
  const isAppsFunction = Object.hasOwn(rule, 'execute');
  return isCommitted && isAppsFunction;
}

/** Validates failed properties again, one run at a time for each, so that a slow answer never replaces a newer one. */
export class Rechecks {
  private readonly controller: IValidationController;
  /** By object, and then by property. */
  private readonly runs = new Map<unknown, Map<unknown, Run>>();

  constructor(controller: IValidationController) {
    this.controller = controller;
  }

  request(failures: Iterable<ValidationResult>): void {
    const requested = new Map<unknown, Set<unknown>>();
    for (const failure of failures) {
      const properties = entryOf(requested, failure.object, () => new Set());
      if (!failure.isManual && !properties.has(failure.propertyRule)) void this.run(failure);
      properties.add(failure.propertyRule);
    }
  }

  private async run({ object, propertyName, propertyRule }: ValidationResult): Promise<void> {
    const runs = entryOf(this.runs, object, () => new Map());
    const property = propertyRule ?? propertyName;
    const current = runs.get(property);
    if (current) {
      current.isOutdated = true;
      return;
    }
    const instruction = propertyRule ? { object, rules: [propertyRule] } : { object, propertyName: `${propertyName}` };
    const run: Run = { isOutdated: false };
    runs.set(property, run);
    try {
      do {
        run.isOutdated = false;
        await this.controller.validate(instruction);
      } while (run.isOutdated);
    } finally {
      runs.delete(property);
      if (!runs.size) this.runs.delete(object);
    }
  }
}
