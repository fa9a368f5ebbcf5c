import { type ICustomElementController, IRendering, type PartialCustomElementDefinition } from '@aurelia/runtime-html';

/**
 * Renders more markup at the end of an element, for the rest of its life. An `if` in its template would do the same,
 * but costs a controller, a container and observers in each row of a table, whether it ever renders or not.
 */
export function addView(owner: ICustomElementController, definition: PartialCustomElementDefinition): void {
  const { container } = owner;
  const view = container.get(IRendering).getViewFactory(definition, container).create().setHost(owner.host);
  owner.addChild(view);
  // Until then, the owner activates its children itself.
  if (owner.isBound) void view.activate(view, owner, owner.scope);
}
