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
import { findParent } from './part.ts';
import type { TabPanel } from './tab-panel.ts';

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

  /** @internal */
  declare readonly $controller: ICustomAttributeController<this>;

  readonly #location = resolve(IRenderLocation);
  readonly #factory = resolve(IViewFactory);
  #panel?: TabPanel;
  #view?: ISyntheticView;

  attaching(): void | Promise<void> {
    this.#panel = findParent(this.#location, 'a11y-tab-content', 'a11y-tab-panel') as TabPanel | undefined;
    this.#panel?.contents.add(this);
    return this.render();
  }

  detaching(initiator: IHydratedController): void | Promise<void> {
    this.#panel?.contents.delete(this);
    return this.#view?.deactivate(initiator, this.$controller);
  }

  dispose(): void {
    this.#view?.dispose();
  }

  /** @internal */
  render(): void | Promise<void> {
    if (!this.#panel?.group || this.#panel.group.shown === this.#panel || (this.#view && this.value !== 'unmount')) {
      this.#view ??= this.#factory.create().setLocation(this.#location);
      if (!this.#view.isActive) return this.#view.activate(this.#view, this.$controller, this.$controller.scope);
    } else {
      this.#view?.release();
      this.#view = void this.#view?.deactivate(this.#view, this.$controller);
    }
  }
}
