import { asKeyword } from '@aurelia-a11y/core';
import { parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { type CustomAttributeStaticAuDefinition, If, type IHydratedController, IRenderLocation } from '@aurelia/runtime-html';
import { findParent } from './parts.ts';
import type { TabPanel } from './tab-panel.ts';

/** Renders its template when the panel around it is first shown. */
export class TabContent extends If {
  static override readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab-content',
    isTemplateController: true,
    defaultProperty: 'mode',
    bindables: parsedBindables('a11y-tab-content', { mode: asKeyword(['keep', 'unmount'], 'keep') }),
  };

  /** Whether the content is kept or discarded when the panel is hidden. */
  mode: 'keep' | 'unmount' = 'keep';

  private readonly location = resolve(IRenderLocation);
  private panel?: TabPanel;

  override attaching(initiator: IHydratedController, parent: IHydratedController): void | Promise<void> {
    const { parentElement, parentNode } = this.location;
    this.panel = findParent<TabPanel>(parentElement ?? (parentNode as ShadowRoot).host, 'a11y-tab-content', 'a11y-tab-panel');
    if (this.panel) (this.panel.contents ??= new Set()).add(this);
    this.decide();
    return super.attaching(initiator, parent);
  }

  unbinding(): void {
    this.panel?.contents!.delete(this);
  }

  /** @internal */
  render(): void {
    const { value } = this;
    this.decide();
    void this.valueChanged(this.value, value);
  }

  private decide(): void {
    const { panel } = this;
    this.cache = this.mode === 'keep';
    this.value = !panel?.group || panel.group.shown === panel || (this.cache && this.value);
  }
}
