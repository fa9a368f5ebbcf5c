import { Scope } from '@aurelia/runtime';
import type { IHydratedController, ISyntheticView, IViewFactory } from '@aurelia/runtime-html';

/** Markup that an app wrote inside a column, with the scope in which it was written. */
export interface Template {
  readonly factory: IViewFactory;
  readonly scope: Scope;
}

/** What a template sees beside the app's own scope. */
export interface Locals {
  $row?: unknown;
  $draft?: { value: unknown };
}

/** A template, rendered at the end of an element. */
export class TemplateView {
  private readonly view: ISyntheticView;
  private readonly owner: IHydratedController;
  private readonly locals: Locals;

  constructor({ factory, scope: outer }: Template, parent: HTMLElement, owner: IHydratedController, locals: Locals) {
    const scope = Scope.fromParent(outer, outer.bindingContext);
    this.locals = Object.assign(scope.overrideContext, locals);
    this.owner = owner;
    this.view = factory.create(owner).setHost(parent);
    void this.view.activate(this.view, owner, scope);
  }

  setRow(row: unknown): void {
    this.locals.$row = row;
  }

  dispose(): void {
    const { view } = this;
    const leaving = view.deactivate(view, this.owner);
    if (leaving) void leaving.then(() => view.dispose());
    else view.dispose();
  }
}
