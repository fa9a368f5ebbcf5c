import { asFlag, asNumber } from '@aurelia-a11y/core';
import { adoptStyles, type Dispose, disposeAll, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Group, groupsByHost } from './group.ts';
import { operate } from './group-input.ts';

/**
 * With no stylesheet the elements are inline, and one toggle lays out every item again. An element with a class is left
 * to its author, since an adopted sheet's layer would outrank the app's own.
 */
const blockLayout =
  '@layer a11y.defaults{:where(a11y-accordion,a11y-accordion-item):not([class],[hidden]){display:block}}';

/** A group of items, of which one or several may be open. */
export class Accordion {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-accordion',
    template: '<au-slot></au-slot>',
    bindables: parsedBindables('a11y-accordion', {
      multiple: asFlag(),
      required: asFlag(),
      arrowKeys: asFlag(),
      headingLevel: asNumber(3, 1, 6),
    }),
  };

  /** Lets several items be open at once. */
  multiple = false;
  /** Keeps one item open. */
  required = false;
  /** Lets Up, Down, Home and End move between the headers. */
  arrowKeys = false;
  /** The level of the items' headings, from 1 to 6. */
  headingLevel = 3;

  private readonly host = resolveHost();
  private readonly group = new Group(this.host, this);
  private teardown?: Dispose;

  /** Opens every enabled item. It does nothing without `multiple`. */
  expandAll(): void {
    if (!this.multiple) return;
    for (const { state } of this.group.items.values()) {
      if (!state.disabled) state.expanded = true;
    }
  }

  /** Closes every enabled item, but for one under `required`. */
  collapseAll(): void {
    for (const item of [...this.group.open].reverse()) {
      if (!this.group.isLocked(item)) item.state.expanded = false;
    }
  }

  attaching(): void {
    groupsByHost.set(this.host, this.group);
    this.teardown = disposeAll(adoptStyles(this.host, blockLayout), operate(this.group));
  }

  attached(): void {
    this.group.update();
  }

  unbinding(): void {
    this.teardown?.();
  }

  propertyChanged(): void {
    for (const item of this.group.items.values()) this.group.track(item);
  }
}
