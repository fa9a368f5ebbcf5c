import { asFlag, asKeyword, asNumber, asText, IMessages, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  emit,
  hasName,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Divider } from './divider.ts';
import { english } from './messages.ts';
import { Panes } from './panes.ts';
import template from './splitter.html?raw';

/**
 * Two panes, with a divider between them that the user can move.
 *
 * @fires a11y-change - Before each move that the user makes, with `{ value, previous }`. It can be vetoed.
 */
export class Splitter {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-splitter',
    template,
    bindables: parsedBindables(
      'a11y-splitter',
      {
        label: asText(),
        size: asNumber(50),
        min: asNumber(0, 0, 100),
        max: asNumber(100, 0, 100),
        step: asNumber(1, 0.1, 100),
        orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
        collapsible: asFlag(),
        stackBelow: asNumber(0),
      },
      'size',
    ),
  };

  /** The divider's name, which should be that of the first pane. */
  label = '';
  /** The first pane's percentage of the room. */
  size = 50;
  /** The first pane's smallest percentage, unless it is collapsed. */
  min = 0;
  /** The first pane's largest percentage. */
  max = 100;
  /** The percentage that an arrow key moves by. */
  step = 1;
  /** Whether the panes stand side by side, or one above the other. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** Lets the first pane close, to a size of 0. */
  collapsible = false;
  /** In a splitter that is narrower than this many pixels, the panes follow each other with no divider. */
  stackBelow = 0;

  private readonly host = resolveHost();
  private panes?: Panes;
  private stop?: Dispose;

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly divider: Divider = new Divider(this.host, this, size => this.request(size));

  attached(): void {
    const { host, divider } = this;
    this.panes ??= new Panes(host, divider.bar, divider.element);
    this.stop = disposeAll(
      this.panes.watch(() => this.render()),
      divider.start(),
    );
    this.render();
    this.checkLimits();
    if (!hasName(divider.element)) warn('a11y-splitter has no name. Give it the label of its first pane.', host);
  }

  unbinding(): void {
    this.stop?.();
    this.stop = undefined;
  }

  sizeChanged(): void {
    this.render();
  }

  propertiesChanged(changes: Record<string, unknown>): void {
    if (changes.min || changes.max) this.checkLimits();
    this.render();
  }

  private checkLimits(): void {
    if (this.min > this.max) warn('min of a11y-splitter is above its max. Lower min, or raise max.', this.host);
  }

  private request(value: number): void {
    const previous = this.divider.size;
    if (value !== previous && emit(this.host, 'a11y-change', { value, previous })) this.size = value;
  }

  private render(): void {
    if (!this.stop) return;
    const { host, divider, stackBelow } = this;
    const ownLabel = host.getAttribute('aria-label');
    const labelIds = host.getAttribute('aria-labelledby');
    // ARIA forbids a name on an element with no role.
    if (hasName(host) && !host.hasAttribute('role')) host.setAttribute('role', 'group');
    setAttribute(divider.element, 'aria-label', this.label || ownLabel);
    setAttribute(divider.element, 'aria-labelledby', this.label ? null : labelIds);
    divider.rememberSize();
    this.panes!.arrange({ size: divider.size, isVertical: this.orientation === 'vertical', stackBelow });
  }
}
