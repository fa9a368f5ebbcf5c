import {
  type IValidateable,
  type PropertyRule,
  type ValidateInstruction,
  validationRulesRegistrar,
} from '@aurelia/validation';
import type { IValidationController } from '@aurelia/validation-html';
import { entryOf } from '../maps.ts';
import { formElementOf } from '../structure.ts';
import { excuseDisabled, isLocked } from './disabled-properties.ts';
import { validatedBindingsOf } from './validated-bindings.ts';

/**
 * Validates what is bound in one form, an object at a time. `controller.validate()` would take in other forms, and
 * keeps only the first result among the rows of a `repeat.for` that share their rules.
 */
export async function validateForm(controller: IValidationController, form: HTMLFormElement): Promise<void> {
  const instructions: Partial<ValidateInstruction>[] = [];
  const rulesInForm = new Map<IValidateable, Set<PropertyRule>>();
  const boundElsewhere = new Set<IValidateable>();
  for (const { binding, target, object, propertyName, rule } of validatedBindingsOf(controller)) {
    if (formElementOf(target) !== form) {
      boundElsewhere.add(object);
      continue;
    }
    const rules = entryOf(rulesInForm, object, () => new Set());
    if (isLocked(target)) {
      // The user could not fix it.
      controller.resetBinding(binding);
    } else if (rule) {
      rules.add(rule);
    } else if (!validationRulesRegistrar.get(object)) {
      // A custom validator keeps its rules to itself.
      instructions.push({ object, propertyName });
    }
  }

  // An object that was given to `addObject` is validated whole, unless it is another form's.
  for (const object of controller.objects.keys()) {
    if (rulesInForm.has(object) || !boundElsewhere.has(object)) instructions.push({ object });
    rulesInForm.delete(object);
  }
  for (const [object, rules] of rulesInForm) {
    if (rules.size) instructions.push({ object, rules: [...rules] });
  }
  const runs = instructions.map(async instruction => {
    await controller.validate(instruction);
    if (controller.objects.has(instruction.object!)) excuseDisabled(controller, form, instruction.object!);
  });
  await Promise.all(runs);
}
