import { asFlag, asNumber, asText, warn } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables } from '@aurelia-a11y/core/internal';
import type {
  ControllerVisitor,
  CustomElementStaticAuDefinition,
  ICustomElementController,
  IHydratedController,
} from '@aurelia/runtime-html';
import template from './accordion-item.html?raw';
import { Group, groupAround, groupsByHost } from './group.ts';
import { operate } from './group-input.ts';
import { ItemView } from './item-view.ts';
import { Projections } from './projection.ts';

export interface AccordionChangeDetail {
  expanded: boolean;
}

/**
 * A header that shows and hides a panel. Outside an accordion, it is a disclosure.
 * @fires a11y-change Before the user opens or closes it. The detail is `{ expanded }`. `preventDefault()` vetoes it.
 */
export class AccordionItem {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-accordion-item',
    template,
    bindables: parsedBindables(
      'a11y-accordion-item',
      {
        title: asText(),
        expanded: asFlag(),
        disabled: asFlag(),
        lazy: asFlag(),
        headingLevel: asNumber(undefined, 1, 6),
      },
      'expanded',
    ),
  };

  /** The header's text. For markup, use the slot `title`. */
  title?: string;
  /** Whether the panel is open. */
  expanded = false;
  /** Keeps the user from opening or closing the item. Its header can still be focused and read. */
  disabled = false;
  /** Renders the content when the item is first opened. */
  lazy = false;
  /** The heading's level, from 1 to 6. The default is the accordion's, and a disclosure has no heading. */
  headingLevel?: number;

  private view!: ItemView;
  private projections!: Projections;
  private hasContent = false;
  /** Set while the item is on the page. */
  private group?: Group;
  private stopOwnGroup?: Dispose;

  created(controller: ICustomElementController): void {
    this.view = new ItemView(controller.host, this, controller.nodes.childNodes);
    this.projections = new Projections(controller);
    this.view.hasProjectedTitle = this.projections.add('title', this.view.label);
    // The event does not leave a shadow root, so the group cannot listen for all.
    this.view.panel.addEventListener('beforematch', event => this.onMatch(event));
    groupsByHost.set(controller.host, undefined);
  }

  attaching(initiator: IHydratedController): void | Promise<void> {
    const { view } = this;
    const group = groupAround(view.host) ?? this.startOwnGroup();
    group.add(view);
    this.group = group;
    if (!view.hasProjectedTitle && this.title === undefined) {
      warn('Name a11y-accordion-item with title, or with au-slot="title".', view.host);
    }
    return this.project(initiator);
  }

  detaching(initiator: IHydratedController): void | Promise<void> {
    this.group?.remove(this.view);
    this.group = undefined;
    return this.projections.deactivate(initiator);
  }

  unbinding(): void {
    this.stopOwnGroup?.();
  }

  dispose(): void {
    for (const view of this.projections.views) view.dispose();
  }

  /** @internal Lets Aurelia's tools walk into the projected views. */
  accept(visitor: ControllerVisitor): true | undefined {
    return this.projections.views.some(view => view.accept(visitor)) || undefined;
  }

  propertyChanged(): void {
    if (!this.group) return;
    this.group.track(this.view);
    void this.project();
  }

  private startOwnGroup(): Group {
    const group = new Group(this.view.host);
    this.stopOwnGroup = operate(group);
    return group;
  }

  /** Renders what the app has projected, once it is needed. */
  private project(initiator?: IHydratedController): void | Promise<void> {
    const isContentNeeded = this.expanded || !this.lazy;
    if (isContentNeeded && !this.hasContent) this.hasContent = this.projections.add('default', this.view.content);
    return this.projections.activate(initiator);
  }

  private onMatch({ target }: Event): void {
    const { view } = this;
    if (target !== view.panel) return;
    this.group?.reveal(view);
    if (this.expanded) return;
    // Refused. The browser goes on to reveal the panel, unless it is plainly hidden by then.
    view.panel.setAttribute('hidden', '');
    setTimeout(() => this.group?.render(view));
  }
}
