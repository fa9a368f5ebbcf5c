import { asFlag, asValue, type ItemValue } from '@aurelia-a11y/core';
import { ensureId, parsedBindables, setAttribute } from '@aurelia-a11y/core/internal';
import { isUsable } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { Part, parts } from './part.ts';
import type { Tabs } from './tabs.ts';

/** A tab, which shows the panel with the same value. */
export class Tab extends Part {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tab',
    bindables: parsedBindables('a11y-tab', { value: asValue(), disabled: asFlag(), closable: asFlag() }),
  };

  /** Pairs the tab with its panel, and is what `active-tab` holds. */
  declare value: ItemValue | undefined;
  /** Keeps the user from selecting or closing the tab. Arrows pass over it. */
  disabled = false;
  /** Adds a close mark, and lets Delete ask for the tab's removal. */
  closable = false;

  #closeMark?: HTMLElement;

  attaching(): void {
    const { host } = this.$controller;
    if (host.matches('button')) setAttribute(host, 'type', 'button');
    if (this.join('a11y-tab', 'tab', 'a11y-tab-list')) setAttribute(host, 'tabindex', -1);
  }

  /** @internal */
  render(group: Tabs): void {
    const { host } = this;
    const panel = group.find('a11y-tab-panel', this.value);
    setAttribute(host, 'aria-selected', group.selected === this);
    setAttribute(host, 'aria-controls', panel && ensureId(panel.host));
    setAttribute(host, 'aria-disabled', this.disabled || null);
    setAttribute(host, 'aria-keyshortcuts', this.closable ? 'Delete' : null);
    // The mark is no button, since a tab may hold no control.
    const mark = (this.#closeMark = this.closable
      ? (this.#closeMark ?? host.appendChild(document.createElement('span')))
      : void this.#closeMark?.remove());
    if (!mark) return;
    setAttribute(mark, 'class', 'a11y-tab-close');
    setAttribute(mark, 'aria-hidden', true);
  }
}

/** @internal */
export function tabAt(element: unknown): Tab | undefined {
  const part = parts.get(element as Node);
  return part instanceof Tab ? part : undefined;
}

/** @internal */
export function isEnabled(element?: HTMLElement): boolean {
  return tabAt(element)?.disabled === false && !element!.matches(':disabled');
}

/** @internal */
export function isReachable(element?: HTMLElement): boolean {
  return isEnabled(element) && isUsable(element!);
}
