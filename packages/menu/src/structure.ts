import { ancestry, warn } from '@aurelia-a11y/core';
import { CustomElement } from '@aurelia/runtime-html';

// Parts find each other through the DOM: a submenu's trigger is declared inside the submenu, yet is an item of the menu around it.

export function isMenuItem(element: Element): boolean {
  return !!element.role?.startsWith('menuitem');
}

/** The `role="menu"` element that holds this one. A dialog in between starts afresh. */
export function listOf(element: Element): HTMLElement | undefined {
  const owner = ancestry(element).find(node => node !== element && node.matches('[role=menu],[role=dialog],dialog'));
  return owner?.role === 'menu' ? owner : undefined;
}

export function viewModelOf<Model>(
  element: Element | null | undefined,
  Type: abstract new () => Model,
): Model | undefined {
  const model = element && CustomElement.for(element, { optional: true })?.viewModel;
  return model instanceof Type ? model : undefined;
}

export function warnIfStray(part: Element): void {
  if (!listOf(part)) warn(`${part.localName} is outside a menu. Put it inside <a11y-menu>.`, part);
}
