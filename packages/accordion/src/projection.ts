import { onResolveAll, Registration } from '@aurelia/kernel';
import { Scope } from '@aurelia/runtime';
import {
  type ICustomElementController,
  type IHydratedController,
  IHydrationContext,
  IRendering,
  type ISyntheticView,
} from '@aurelia/runtime-html';

/**
 * What the app has projected into an element's slots. This does the work of `<au-slot>`, but on demand and with no
 * controller of its own. Each slot brings a controller, a container and a view, used or not: with a title slot and a
 * lazy content slot, 1,000 items with no behaviour at all took as long to mount as 1,000 of ours do whole.
 */
export class Projections {
  readonly views: ISyntheticView[] = [];

  private readonly owner: ICustomElementController;

  constructor(owner: ICustomElementController) {
    this.owner = owner;
  }

  /** Makes the slot's view, to render inside `parent`. False if the app has projected nothing into that slot. */
  add(slot: string, parent: HTMLElement): boolean {
    const context = this.owner.container.get(IHydrationContext);
    const definition = context.instruction?.projections?.[slot];
    if (!definition) return false;
    // Services come through the element, and resources and further slots from the template that uses it.
    const container = this.owner.container.createChild();
    container.useResources(context.parent!.controller.container);
    Registration.instance(IHydrationContext, context.parent).register(container);
    const factory = container.get(IRendering).getViewFactory(definition, container);
    this.views.push(factory.create().setHost(parent));
    return true;
  }

  /** Renders the views that are not rendered yet. */
  activate(initiator?: IHydratedController): void | Promise<void> {
    const waiting = this.views.filter(view => !view.isActive);
    return onResolveAll(...waiting.map(view => view.activate(initiator ?? view, this.owner, this.createScope())));
  }

  deactivate(initiator: IHydratedController): void | Promise<void> {
    return onResolveAll(...this.views.map(view => view.deactivate(initiator, this.owner)));
  }

  /** The app's scope, with the element as `$host`. */
  private createScope(): Scope {
    const outer = this.owner.scope.parent!;
    const scope = Scope.fromParent(outer, outer.bindingContext);
    scope.overrideContext.$host = this.owner.viewModel;
    return scope;
  }
}
