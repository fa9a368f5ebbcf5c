import { asKeyword } from '@aurelia-a11y/core';
import { parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import {
  type CustomAttributeStaticAuDefinition,
  type ICustomAttributeController,
  type IHydratedController,
  IRenderLocation,
  type ISyntheticView,
  IViewFactory,
} from '@aurelia/runtime-html';
import { type ContentHolder, findAround, holdersByPanel } from './parts.ts';

/** Renders its template when the panel around it is first shown. */
export class TabContent {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab-content',
    isTemplateController: true,
    bindables: parsedBindables('a11y-tab-content', { value: asKeyword(['keep', 'unmount']) }),
  };

  /** Whether the content is kept when the panel is hidden, which is the default, or discarded. */
  declare value?: 'keep' | 'unmount';

  declare private readonly $controller: ICustomAttributeController;
  private readonly location = resolve(IRenderLocation);
  private readonly factory = resolve(IViewFactory);
  private panel?: ContentHolder;
  private view?: ISyntheticView;

  attaching(): void | Promise<void> {
    this.panel = findAround(this.location, holdersByPanel, 'Put a11y-tab-content inside a11y-tab-panel.');
    this.panel?.renderers.add(this.render);
    return this.render();
  }

  detaching(initiator: IHydratedController): void | Promise<void> {
    this.panel?.renderers.delete(this.render);
    return this.view?.deactivate(initiator, this.$controller);
  }

  dispose(): void {
    this.view?.dispose();
  }

  private readonly render = (): void | Promise<void> => {
    const isShown = this.panel?.isShown() ?? true;
    const isKept = !!this.view && this.value !== 'unmount';
    return isShown || isKept ? this.mount() : this.discard();
  };

  private mount(): void | Promise<void> {
    this.view ??= this.factory.create().setLocation(this.location);
    if (!this.view.isActive) return this.view.activate(this.view, this.$controller, this.$controller.scope);
  }

  private discard(): void {
    const { view } = this;
    this.view = undefined;
    view?.release();
    void view?.deactivate(view, this.$controller);
  }
}
