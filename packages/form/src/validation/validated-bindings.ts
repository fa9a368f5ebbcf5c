import type { Scope } from '@aurelia/runtime';
import { type IValidateable, type PropertyRule, validationRulesRegistrar } from '@aurelia/validation';
import { type BindingWithBehavior, getPropertyInfo, type IValidationController } from '@aurelia/validation-html';
import { entryOf } from '../maps.ts';

/** A `& validate` binding, with what it validates. */
export interface ValidatedBinding {
  binding: BindingWithBehavior;
  target: Element;
  scope: Scope;
  object: IValidateable;
  propertyName: string;
  rule?: PropertyRule;
}

/** The plugin reads `object['a']` as `[a]`, and its rules say `a`. */
export function plainName(name: string | number | undefined): string {
  return `${name}`.replace(/^\[(.*)]$/, '$1').replaceAll('][', '.');
}

export function validatedBindingsOf(controller: IValidationController): ValidatedBinding[] {
  const found: ValidatedBinding[] = [];
  const tables = new Map<PropertyRule[] | undefined, Map<string, PropertyRule>>();
  for (const [binding, info] of controller.bindings) {
    const property = binding.isBound ? getPropertyInfo(binding, info) : undefined;
    if (!property) continue;
    const object = property.object as IValidateable;
    const { propertyName } = property;
    const rules = info.rules ?? controller.objects.get(object) ?? validationRulesRegistrar.get(object);
    const rulesByName = entryOf(
      tables,
      rules,
      () => new Map(rules?.map(rule => [plainName(rule.property.name), rule])),
    );
    const rule = rulesByName.get(plainName(propertyName));
    found.push({ binding, target: info.target, scope: info.scope, object, propertyName, rule });
  }
  return found;
}
