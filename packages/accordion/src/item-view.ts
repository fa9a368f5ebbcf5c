import { uniqueId } from '@aurelia-a11y/core';
import { isElement, setAttribute } from '@aurelia-a11y/core/internal';

/** The bindables of an item. */
export interface ItemState {
  expanded: boolean;
  readonly title?: string;
  readonly disabled: boolean;
  readonly headingLevel?: number;
}

/** What an item's group decides for it. */
export interface ItemContext {
  headingLevel: number | undefined;
  isLocked: boolean;
  isRegion: boolean;
}

/**
 * `hidden="until-found"` hides only an element's content, and CSS resets turn it into `display: none`, in which nothing
 * can be found. An inline style outranks a reset in any layer.
 */
const closedStyle =
  'display:block!important;content-visibility:hidden;height:0;min-height:0;margin:0;padding:0;border:0';

/** The elements of one item, and how its state is written to them. */
export class ItemView {
  readonly host: HTMLElement;
  readonly state: ItemState;
  readonly button: HTMLElement;
  readonly label: HTMLElement;
  readonly panel: HTMLElement;
  readonly content: HTMLElement;
  hasProjectedTitle = false;

  private readonly heading: HTMLElement;
  private hasClosedStyle = false;

  /** `nodes` are those of `accordion-item.html`. */
  constructor(host: HTMLElement, state: ItemState, nodes: ArrayLike<Node>) {
    const [heading, panel] = Array.from(nodes).filter(isElement);
    this.host = host;
    this.state = state;
    this.heading = heading!;
    this.button = this.heading.firstElementChild as HTMLElement;
    this.label = this.button.firstElementChild as HTMLElement;
    this.panel = panel!;
    this.content = this.panel.firstElementChild as HTMLElement;
    this.button.id = uniqueId();
    this.panel.id = uniqueId();
    this.button.setAttribute('aria-controls', this.panel.id);
  }

  render(context: ItemContext): void {
    setAttribute(this.host, 'data-expanded', this.state.expanded ? '' : null);
    setAttribute(this.host, 'data-disabled', this.state.disabled ? '' : null);
    this.renderHeader(context);
    this.renderPanel(context);
  }

  private renderHeader(context: ItemContext): void {
    const { heading, button, label } = this;
    const { expanded, title = '', headingLevel = context.headingLevel } = this.state;
    if (!this.hasProjectedTitle && label.textContent !== title) label.textContent = title;
    setAttribute(heading, 'role', headingLevel && 'heading');
    setAttribute(heading, 'aria-level', headingLevel && Math.round(headingLevel));
    setAttribute(button, 'aria-expanded', expanded);
    setAttribute(button, 'aria-disabled', context.isLocked || null);
  }

  private renderPanel({ isRegion }: ItemContext): void {
    const { panel } = this;
    const isClosed = !this.state.expanded;
    const hiding = this.state.disabled ? '' : 'until-found';
    setAttribute(panel, 'role', isRegion ? 'region' : null);
    setAttribute(panel, 'aria-labelledby', isRegion ? this.button.id : null);
    setAttribute(panel, 'hidden', isClosed ? hiding : null);
    // The empty box that is left would still be listed by screen readers.
    setAttribute(panel, 'aria-hidden', isClosed || null);
    if (isClosed !== this.hasClosedStyle) panel.style.cssText = isClosed ? closedStyle : '';
    this.hasClosedStyle = isClosed;
  }
}
