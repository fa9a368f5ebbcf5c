import { ancestry, asFlag, asNumber, asText, uniqueId, warn } from '@aurelia-a11y/core';
import { type Dispose, emit, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { onResolveAll } from '@aurelia/kernel';
import type {
  ControllerVisitor,
  CustomElementStaticAuDefinition,
  ICustomElementController,
  IHydratedController,
  ISyntheticView,
} from '@aurelia/runtime-html';
import { Group, groups } from './group.ts';
import { activateProjection, createProjection } from './projection.ts';

export interface AccordionChangeDetail {
  expanded: boolean;
}

/** `hidden="until-found"` hides only an element's content, and CSS resets turn it into `display: none`, which nothing can find. */
const closedStyle =
  'display:block!important;content-visibility:hidden;height:0;min-height:0;margin:0;padding:0;border:0';

/**
 * A header that shows and hides a panel. Outside an accordion, it is a disclosure.
 * @fires a11y-change The user is about to open or close this item. The detail is `{ expanded }`, and `preventDefault()` vetoes it.
 */
export class AccordionItem {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-accordion-item',
    template:
      '<div class="a11y-accordion-heading"><button class="a11y-accordion-button" type="button"><span></span></button></div>' +
      '<div class="a11y-accordion-panel"><div class="a11y-accordion-content"></div></div>',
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

  /** @internal */
  declare readonly $controller: ICustomElementController<this>;
  /** @internal */
  readonly host: HTMLElement = resolveHost();
  /** @internal */
  button!: HTMLElement;

  #panel!: HTMLElement;
  #titleView?: ISyntheticView;
  #contentView?: ISyntheticView;
  #group?: Group;
  #stopOwnGroup?: Dispose;

  created(): void {
    const [heading, panel] = this.$controller.nodes.childNodes as HTMLElement[];
    this.button = heading!.firstChild as HTMLElement;
    this.#panel = panel!;
    this.button.id = uniqueId();
    setAttribute(this.button, 'aria-controls', (this.#panel.id = uniqueId()));
    // The event does not leave a shadow root, so the group cannot listen for all.
    this.#panel.addEventListener('beforematch', this);
    this.#titleView = createProjection(this.$controller, 'title', this.button.firstChild);
  }

  attaching(initiator: IHydratedController): void | Promise<void> {
    const { host } = this;
    const parent = ancestry(host).find(node => node !== host && groups.has(node));
    groups.set(host, undefined);
    const group = groups.get(parent!) ?? new Group(host);
    if (group.host === host) this.#stopOwnGroup = group.start();
    this.#group = group;
    group.add(this);
    if (!this.#titleView && this.title === undefined)
      warn('Name a11y-accordion-item with title, or with au-slot="title".', host);
    return this.#fill(initiator);
  }

  detaching(initiator: IHydratedController): void | Promise<void> {
    this.#group = void this.#group?.remove(this);
    return onResolveAll(...this.#views().map(view => view.deactivate(initiator, this.$controller)));
  }

  unbinding(): void {
    this.#stopOwnGroup?.();
  }

  dispose(): void {
    for (const view of this.#views()) view.dispose();
  }

  /** @internal Lets Aurelia's tools walk into the projected views. */
  accept(visitor: ControllerVisitor): true | undefined {
    return this.#views().some(view => view.accept(visitor)) || undefined;
  }

  propertyChanged(): void {
    const group = this.#group;
    if (!group?.items.has(this.button)) return;
    group.track(this);
    void this.#fill();
  }

  /** @internal Opens or closes the item for the user. */
  request(expanded: boolean): void {
    if (expanded !== this.expanded && !this.#group?.isLocked(this) && emit(this.host, 'a11y-change', { expanded }))
      this.expanded = expanded;
  }

  /** @internal */
  handleEvent({ target }: Event): void {
    if (target !== this.#panel) return;
    this.request(true);
    if (this.expanded) return;
    // Refused. The browser goes on to reveal the panel, unless it is plainly hidden by then.
    this.#panel.hidden = true;
    setTimeout(() => this.render());
  }

  /** @internal */
  render(): void {
    const { host, button, expanded, title = '' } = this;
    const panel = this.#panel;
    const group = this.#group;
    if (!group) return;
    const heading = button.parentElement!;
    const label = button.firstChild!;
    const level = this.headingLevel ?? group.options.headingLevel;
    if (!this.#titleView && label.textContent !== title) label.textContent = title;
    setAttribute(host, 'data-expanded', expanded ? '' : null);
    setAttribute(host, 'data-disabled', this.disabled ? '' : null);
    setAttribute(heading, 'role', level && 'heading');
    setAttribute(heading, 'aria-level', level && Math.round(level));
    setAttribute(button, 'aria-expanded', expanded);
    setAttribute(button, 'aria-disabled', group.isLocked(this) || null);
    setAttribute(panel, 'role', group.hasRegions ? 'region' : null);
    setAttribute(panel, 'aria-labelledby', group.hasRegions ? button.id : null);
    if (expanded === !!panel.ariaHidden) panel.style.cssText = expanded ? '' : closedStyle;
    setAttribute(panel, 'hidden', expanded ? null : this.disabled ? '' : 'until-found');
    // The empty box that is left would still be listed by screen readers.
    setAttribute(panel, 'aria-hidden', !expanded || null);
  }

  /** Renders what the app has projected, once it is needed. */
  #fill(initiator?: IHydratedController): void | Promise<void> {
    const { $controller } = this;
    if (!this.lazy || this.expanded)
      this.#contentView ??= createProjection($controller, 'default', this.#panel.firstChild);
    return onResolveAll(
      ...this.#views().map(view => (view.isActive ? undefined : activateProjection($controller, view, initiator))),
    );
  }

  #views(): ISyntheticView[] {
    return [this.#titleView, this.#contentView].filter(view => !!view);
  }
}
