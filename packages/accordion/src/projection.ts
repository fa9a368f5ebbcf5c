import { Registration } from '@aurelia/kernel';
import { Scope } from '@aurelia/runtime';
import {
  type ICustomElementController,
  type IHydratedController,
  IHydrationContext,
  IRendering,
  type ISyntheticView,
} from '@aurelia/runtime-html';

// What `<au-slot>` does, but on demand and with no controller of its own: a slot would be a third of an item's cost, used or not.

/** The view of what the app has projected into the element's slot, if anything. It renders inside `parent`. */
export function createProjection(
  owner: ICustomElementController,
  slot: string,
  parent: Node | null,
): ISyntheticView | undefined {
  const context = owner.container.get(IHydrationContext);
  const projection = context.instruction?.projections?.[slot];
  if (!projection) return undefined;
  // Services come through the element, and resources and further slots from the template that uses it.
  const container = owner.container.createChild();
  container.useResources(context.parent!.controller.container);
  Registration.instance(IHydrationContext, context.parent).register(container);
  return container
    .get(IRendering)
    .getViewFactory(projection, container)
    .create()
    .setHost(parent as HTMLElement);
}

export function activateProjection(
  owner: ICustomElementController,
  view: ISyntheticView,
  initiator: IHydratedController = view,
): void | Promise<void> {
  const outer = owner.scope.parent!;
  const scope = Scope.fromParent(outer, outer.bindingContext);
  scope.overrideContext.$host = owner.viewModel;
  return view.activate(initiator, owner, scope);
}
