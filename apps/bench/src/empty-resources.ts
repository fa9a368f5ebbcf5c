import { CustomAttribute, CustomElement } from 'aurelia';
import { app } from './aurelia.ts';
import type { Contender } from './contender.ts';
import { markup } from './markup.ts';

function element(name: string, template: string, bindables: string[] = []): unknown {
  return CustomElement.define({ name, template, bindables }, listener());
}

function attribute(name: string, bindables: string[] = ['value']): unknown {
  return CustomAttribute.define({ name, bindables }, listener());
}

/** Aurelia observes a bindable only for a class that wants to hear of its changes. */
function listener(): new () => object {
  return class {
    propertyChanged(): void {}
  };
}

/** Our markup, on resources that have our bindables, one slot and no code: what Aurelia charges for such an API. */
export default {
  accordion: app(
    [
      element('a11y-accordion', '<au-slot></au-slot>'),
      element('a11y-accordion-item', '<h3><button>${title}</button></h3><div hidden><au-slot></au-slot></div>', [
        'title',
        'expanded',
        'disabled',
        'lazy',
        'headingLevel',
      ]),
    ],
    markup.accordion,
  ),

  tabs: app(
    [
      element('a11y-tabs', '<au-slot></au-slot>'),
      attribute('a11y-tab-list'),
      attribute('a11y-tab', ['value', 'disabled', 'closable']),
      attribute('a11y-tab-panel'),
    ],
    markup.tabs.replace('a11y-tab-panel', 'hidden $&'),
  ),

  rows: app(
    [
      attribute('a11y-tooltip'),
      element('a11y-menu', '<au-slot name="trigger"></au-slot>', ['open', 'label', 'placement', 'lazy', 'arrow']),
    ],
    markup.rows,
  ),
} satisfies Contender;
